// Sets the uniforms that <diorama/frame.glsl> declares.
#pragma once

#include "camera.hpp"
#include "core/shaders/inputs.hpp"

#include <diorama/frame.h>

namespace dio {

void set_frame_inputs(Inputs& inputs, const dio_frame& frame, const Camera& camera);
void set_view_inputs(Inputs& inputs, const dio_view& view);

} // namespace dio
