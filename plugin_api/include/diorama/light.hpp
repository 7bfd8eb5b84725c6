// Formulas of light that plugins have to agree on.
#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace dio {

/// Of a linear colour, by Rec. 709, as dio_luminance() in <diorama/color.glsl>.
inline float luminance(glm::vec3 color) {
    return glm::dot(color, {0.2126f, 0.7152f, 0.0722f});
}

/// How surely a linear colour is that of living plants, from 0 to 1: a guess, for pictures that
/// cannot say. The same as dio_greenness() in <diorama/color.glsl>.
inline float greenness(glm::vec3 color) {
    return glm::smoothstep(0.9f, 1.2f,
                           color.g / glm::max(glm::max(color.r, color.b * 1.2f), 1e-4f)) *
           glm::smoothstep(1.1f, 1.4f, color.g / glm::max(color.b, 1e-4f));
}

/// How far what shines only at night is on, from 0 to 1, given dio_sunlight.daylight. Lamps are lit
/// while there is still some day left.
inline float lamplight(float daylight) {
    return 1 - glm::smoothstep(0.3f, 0.8f, daylight);
}

} // namespace dio
