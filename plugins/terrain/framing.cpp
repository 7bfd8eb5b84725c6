#include "framing.hpp"

#include "plinth.hpp"

#include <diorama/geometry.hpp>

#include <glm/gtc/type_ptr.hpp>

namespace terrain {
namespace {

/// The nearest place, along the camera's axes, from which all of the land is within the `slopes` of
/// the picture's sides. The land lies low in it, to leave room for the sky.
glm::dvec3 nearest_eye(const Land& land, const glm::dmat3& axes, glm::dvec2 slopes) {
    constexpr int steps = 16;
    // How far the planes through the picture's sides must be moved out to hold every point.
    glm::dvec2 high(-HUGE_VAL);
    glm::dvec2 low(HUGE_VAL);
    dio::for_each_cell(glm::ivec2(steps + 1), [&](glm::ivec2 cell) {
        const glm::dvec2 xz = (glm::dvec2(cell) / double{steps} - 0.5) * land.whole_size();
        const float top = land.spot(xz).height;
        for (const float y : {top, land.has_plinth() ? plinth_base(land) : top}) {
            const glm::dvec3 point = glm::dvec3(xz.x, y, xz.y) * axes;
            high = glm::max(high, glm::dvec2(point) + slopes * point.z);
            low = glm::min(low, glm::dvec2(point) - slopes * point.z);
        }
    });
    const glm::dvec2 back = (high - low) / (2.0 * slopes);
    const double z = std::max(back.x, back.y);
    const double centred = (high.y + low.y) / 2;
    return {(high.x + low.x) / 2, glm::mix(centred, low.y + slopes.y * z, 0.5), z};
}

} // namespace

void frame_land(const Land& land, glm::dvec2 from, dio_viewpoint& viewpoint) {
    const glm::dvec2 half = land.whole_size() / 2.0;
    if ((viewpoint.chosen & DIO_CHOSEN_POSITION) == 0) {
        const glm::dmat3 axes = dio::level_axes(dio::direction(from.x, from.y));
        const double rise = std::tan(glm::radians(viewpoint.fov / 2));
        const glm::dvec3 eye =
            axes * nearest_eye(land, axes, glm::dvec2(viewpoint.aspect * rise, rise) * 0.93);
        dio::store(eye, viewpoint.position);
        if ((viewpoint.chosen & DIO_CHOSEN_LOOK_AT) == 0)
            dio::store(eye - axes[2] * glm::length(eye), viewpoint.look_at);
    }
    // The sky's haze closes in from 60% of the way there.
    const double furthest =
        glm::distance(glm::make_vec3(viewpoint.position), glm::dvec3(0, land.heights().x, 0)) +
        glm::length(half);

    if ((viewpoint.chosen & DIO_CHOSEN_FAR) == 0)
        viewpoint.far = std::max(2 * furthest, viewpoint.far);
    if ((viewpoint.chosen & DIO_CHOSEN_SPEED) == 0) viewpoint.speed = glm::length(half) / 20;
}

void frame_landing(const Land& land, dio_viewpoint& viewpoint) {
    const double sea = land.own_climate().sea_level;
    const double rise = land.heights().y - sea;
    if (land.plan().landform == Landform::mainland) {
        if ((viewpoint.chosen & DIO_CHOSEN_FAR) == 0)
            viewpoint.far = std::max(16 * rise, viewpoint.far);
        if ((viewpoint.chosen & DIO_CHOSEN_SPEED) == 0)
            viewpoint.speed = std::max(rise / 30, viewpoint.speed);
    }
    constexpr double lowest_mountain = 50;
    if ((viewpoint.chosen & (DIO_CHOSEN_POSITION | DIO_CHOSEN_LOOK_AT)) != 0 ||
        rise < lowest_mountain)
        return;
    dio::store(glm::dvec3(0, sea + 14, 125), viewpoint.position);
    dio::store(glm::dvec3(0, sea + 24, 0), viewpoint.look_at);
}

} // namespace terrain
