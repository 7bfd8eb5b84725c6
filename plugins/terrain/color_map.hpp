// A user's picture of the land, as the `ground` service sees it.
#pragma once

#include <diorama/resources.h>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace terrain {

/// The linear colour at a place, from (0, 0) in the top left corner to (1, 1).
glm::vec3 color_map_at(const dio_image& image, glm::dvec2 place);

} // namespace terrain
