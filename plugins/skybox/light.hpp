// All the light of a sky at one moment.
#pragma once

#include "dome.hpp"

#include <diorama/light.hpp>

namespace skybox {

/// Colours are the radiance of white matte that faces the light.
struct Light {
    glm::vec3 direction{0, 1, 0}; ///< Towards the sun or, at night, the moon.
    glm::vec3 on_ground{0};
    glm::vec3 on_cumulus{0};
    glm::vec3 on_cirrus{0};
    AmbientCube ambient; ///< In the sky's own frame.
    float heading = 0;   ///< The azimuth of the sky's own north, in degrees.
    float daylight = 1;
    float lift = 0; ///< The land, but not the clouds, gets this share of `ambient` on top.

    glm::vec3 from_above() const { return ambient.sides[AmbientCube::up]; }
    glm::vec3 on_level_ground() const {
        return from_above() + on_ground * glm::max(direction.y, 0.0f);
    }
};

} // namespace skybox
