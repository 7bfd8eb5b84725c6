// What a material is meant to be, by its name and colour, where no format can say.
#pragma once

#include "material.hpp"

namespace models {

/// Cut-outs are also fences and decals, which neither sway nor let light through.
bool looks_like_leaves(const Material& material, glm::vec3 mean_color);

bool is_named_as_sail(const Material& material);

} // namespace models
