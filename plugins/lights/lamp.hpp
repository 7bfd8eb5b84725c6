// A light as shaders and the culling see it.
#pragma once

#include "settings.hpp"

#include <diorama/services/lamps.h>

#include <glm/mat3x3.hpp>

#include <cmath>

namespace lights {

/// Four RGBA texels; shaders/lights/lamp.glsl reads them.
struct Lamp {
    glm::vec3 position{0}; ///< Relative to the frame's origin.
    float range = 0;       ///< Infinite for a distant lamp.
    glm::vec3 color{0};    ///< Times the intensity.
    float bulb = 0;        ///< Its radius; negated, for one that does not show.
    /// Along a unit vector v from the lamp, the beam is smoothstep(0, 1, dot(v, axis) + offset).
    glm::vec3 beam_axis{0};
    float beam_offset = 1;

    float shadow_layer = 0;    ///< The first of its six.
    float shadow_strength = 0; ///< 0 while it has no maps.
    float clearance = 0;       ///< The near plane of its maps; 0 if it wants none.
    float zoom = 1;            ///< Unless it is 1, this fits a narrow beam to one map.

    /// Columns: the axes of its maps. The last is along its beam.
    glm::mat3 axes() const;
    bool is_on() const { return range > 0; }
    bool is_distant() const { return std::isinf(range); }
};

/// How far on a light is, from 0 to 1.
float switched_on(const Light& light, float daylight);

/// `gain` multiplies the light's intensity.
Lamp make_lamp(const Light& light, glm::vec3 position, float gain);

/// Of another plugin.
Lamp make_lamp(const dio_lamp& offered, glm::vec3 position, float gain);

} // namespace lights
