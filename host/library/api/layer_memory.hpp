// Layers as a caller of the library wants them.
#pragma once

#include "library/shoot/capture.hpp"

#include <diorama/renderer.h>

namespace dio {

/// Throws an InputError if the shot is wrong, or a layer's memory is not of its size.
CaptureRequest request_for(const dio_shot& shot, const Renderer& renderer);

void deliver(const Picture& picture, const dio_layer& layer);

} // namespace dio
