// Gullies and crags that are finer than a survey.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>

namespace terrain {

/// To add to the height, in the unit of `spacing`, which is the survey's. Level land gets none, and
/// a slope of one in one about a tenth of the spacing.
float fine_relief(uint32_t seed, glm::dvec2 xz, glm::vec2 slope, float spacing);

} // namespace terrain
