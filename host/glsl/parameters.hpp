// Hands a shader plugin's lists, strings and textures to its shaders. Plain numbers are inputs
// already, as any plugin's are.
#pragma once

#include "core/runtime/instance.hpp"
#include "declarations.hpp"

namespace dio {

/// Both throw an InputError for a file that will not do. The first needs no OpenGL.
void check_textures(const Instance& instance, const Declarations& declared);
void share_params(Instance& instance, const Declarations& declared);

} // namespace dio
