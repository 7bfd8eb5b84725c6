// Compiles a scene's shaders.
#pragma once

#include "core/frame/renderer.hpp"

namespace dio {

/// Draws a small frame and its layers, which compiles all that is in view as a render would, and
/// then tries the programs that went unused. Throws an InputError with every failure.
void check_shaders(const Scene& scene, const Catalog& catalog, Log& log,
                   const RendererOptions& options);

} // namespace dio
