// Plugins that are one shader file, for a Catalog.
#pragma once

#include "core/runtime/catalog.hpp"

namespace dio {

extern const ShaderLoader shader_loader;

} // namespace dio
