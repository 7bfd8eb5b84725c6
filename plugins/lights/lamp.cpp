#include "lamp.hpp"

#include <diorama/frame.hpp>
#include <diorama/light.hpp>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace lights {
namespace {

/// The angles are in radians from the axis.
void aim(Lamp& lamp, glm::vec3 direction, float inner_cone, float outer_cone) {
    const float outer = glm::cos(outer_cone);
    constexpr float narrowest_edge = 1e-5f; // What a float can still tell from 1, with steps left.
    const float slope = 1 / glm::max(glm::cos(inner_cone) - outer, narrowest_edge);
    // A track may take the direction through zero.
    const bool is_aimed = glm::length(direction) > 0;
    lamp.beam_axis = (is_aimed ? glm::normalize(direction) : Light{}.direction) * slope;
    lamp.beam_offset = -outer * slope;
    constexpr float widest_for_one_map = 0.96f; // Radians from the axis.
    if (outer_cone < widest_for_one_map) lamp.zoom = 1 / glm::tan(outer_cone);
}

} // namespace

// Duff et al. 2017, as in shaders/lights/shadow.glsl.
glm::mat3 Lamp::axes() const {
    const glm::vec3 n = glm::normalize(beam_axis + glm::vec3(0, 0, 1e-6f));
    const float side = n.z < 0 ? -1 : 1;
    const float a = -1 / (side + n.z);
    const float b = n.x * n.y * a;
    return {{1 + side * n.x * n.x * a, side * b, -side * n.x}, {b, side + n.y * n.y * a, -n.y}, n};
}

float switched_on(const Light& light, float daylight) {
    return light.night_only ? dio::lamplight(daylight) : 1;
}

Lamp make_lamp(const Light& light, glm::vec3 position, float gain) {
    Lamp lamp{position, light.range, light.color * light.intensity * gain, light.bulb};
    if (!light.cone) return lamp;

    const float edge = glm::radians(*light.cone) / 2;
    aim(lamp, light.direction, edge * (1 - light.softness), edge);
    return lamp;
}

Lamp make_lamp(const dio_lamp& offered, glm::vec3 position, float gain) {
    const glm::vec3 color = dio::to_vec3(offered.color) * gain;
    const glm::vec3 direction = dio::to_vec3(offered.direction);
    constexpr float far_off = 1e8f; // Metres, and bright enough to make up for them.
    if ((offered.flags & DIO_LAMP_DISTANT) != 0)
        return {-direction * far_off, HUGE_VALF, color * (far_off * far_off)};

    Lamp lamp{position, offered.range, color, -offered.radius};
    if (offered.outer_cone > 0) aim(lamp, direction, offered.inner_cone, offered.outer_cone);
    return lamp;
}

} // namespace lights
