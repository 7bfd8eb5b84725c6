#include "georeference.hpp"

#include <glm/geometric.hpp>
#include <glm/mat2x2.hpp>
#include <glm/mat3x2.hpp>
#include <glm/matrix.hpp>
#include <glm/trigonometric.hpp>
#include <glm/vec4.hpp>

#include <cmath>
#include <utility>

namespace terrain {
namespace {

constexpr int last_place = DIO_MAP_PLACES - 1;
constexpr double mean_radius = 6371009;

glm::dvec3 zenith_of(glm::dvec2 place) {
    const glm::dvec2 angles = glm::radians(place);
    return {std::cos(angles.x) * std::cos(angles.y), std::cos(angles.x) * std::sin(angles.y),
            std::sin(angles.x)};
}

/// That of WGS 84, in metres from its centre.
glm::dvec3 on_ellipsoid(glm::dvec3 zenith) {
    constexpr double equatorial_radius = 6378137;
    constexpr double eccentricity_squared = 6.69437999e-3;
    return zenith * glm::dvec3(1, 1, 1 - eccentricity_squared) *
           (equatorial_radius / std::sqrt(1 - eccentricity_squared * zenith.z * zenith.z));
}

/// Of four samples at 0, 1, 2 and 3.
glm::dvec4 cubic_weights(double at) {
    const glm::dvec4 from = at - glm::dvec4(0, 1, 2, 3);
    return {from.y * from.z * from.w / -6, from.x * from.z * from.w / 2,
            from.x * from.y * from.w / -2, from.x * from.y * from.z / 6};
}

/// The step on the map that comes nearest to a move in space.
glm::dvec2 step_along(const glm::dmat2x3& slopes, glm::dvec3 move) {
    const glm::dmat2 normal = glm::transpose(slopes) * slopes;
    return std::isnormal(glm::determinant(normal)) ? glm::inverse(normal) * (move * slopes)
                                                   : glm::dvec2(0);
}

} // namespace

Georeference::Georeference(const std::function<glm::dvec2(glm::dvec2)>& place_at) {
    dio::for_each_cell(zeniths_.size, [&](glm::ivec2 cell) {
        zeniths_[cell] = zenith_of(place_at(glm::dvec2(cell) / double{last_place}));
    });
}

Georeference::Georeference(const dio_map& map)
    : Georeference([&map](glm::dvec2 point) {
          const glm::ivec2 cell = glm::round(point * double{last_place});
          const double* place = map.places[cell.y * DIO_MAP_PLACES + cell.x];
          return glm::dvec2(place[0], place[1]);
      }) {}

/// By Lagrange's cubics, which are good to 200 m even for a map of the whole Earth.
glm::dvec3 Georeference::zenith_at(glm::dvec2 point) const {
    const glm::dvec2 scaled = point * double{last_place};
    const glm::ivec2 first = glm::clamp(glm::floor(scaled) - 1.0, 0.0, last_place - 3.0);
    const glm::dvec4 across = cubic_weights(scaled.x - first.x);
    const glm::dvec4 down = cubic_weights(scaled.y - first.y);
    glm::dvec3 sum(0);
    dio::for_each_cell({4, 4}, [&](glm::ivec2 cell) {
        sum += zeniths_[first + cell] * (across[cell.x] * down[cell.y]);
    });
    return glm::normalize(sum);
}

glm::dmat2x3 Georeference::slopes_at(glm::dvec2 point) const {
    constexpr double step = 1e-3;
    const glm::dvec3 here = zenith_at(point);
    return {(zenith_at(point + glm::dvec2(step, 0)) - here) / step,
            (zenith_at(point + glm::dvec2(0, step)) - here) / step};
}

glm::dvec2 Georeference::place_at(glm::dvec2 point) const {
    const glm::dvec2 inside = glm::clamp(point, 0.0, 1.0);
    glm::dvec3 zenith = zenith_at(inside);
    const glm::dvec3 onward = slopes_at(inside) * (point - inside);
    if (const double angle = glm::length(onward); angle > 0)
        zenith = zenith * std::cos(angle) + onward * (std::sin(angle) / angle);
    return glm::degrees(glm::dvec2(std::atan2(zenith.z, std::hypot(zenith.x, zenith.y)),
                                   std::atan2(zenith.y, zenith.x)));
}

Georeference::Found Georeference::find(glm::dvec2 place) const {
    const glm::dvec3 wanted = zenith_of(place);
    constexpr int starts = 4;
    glm::dvec2 point(0.5);
    double nearest = HUGE_VAL;
    dio::for_each_cell(glm::ivec2(starts), [&](glm::ivec2 start) {
        const glm::ivec2 cell = (2 * start + 1) * last_place / (2 * starts);
        if (const double gap = glm::distance(zeniths_[cell], wanted); gap < nearest) {
            nearest = gap;
            point = glm::dvec2(cell) / double{last_place};
        }
    });

    // Gauss and Newton's method, kept on the map.
    glm::dvec2 step(0);
    for (int round = 0; round < 12; ++round) {
        step = step_along(slopes_at(point), wanted - zenith_at(point));
        const glm::dvec2 before = std::exchange(point, glm::clamp(point + step, 0.0, 1.0));
        if (glm::distance(before, point) < 1e-10) break;
    }
    const double angle = 2 * std::asin(std::min(glm::distance(zenith_at(point), wanted) / 2, 1.0));
    if (angle * mean_radius < 1e-3) return {point, 0};
    const double stepped = glm::length(slopes_at(point) * step);
    return {point + (stepped > 0 ? step * (angle / stepped) : glm::dvec2(1e6)),
            angle * mean_radius};
}

glm::dvec2 Georeference::extent() const {
    constexpr int middle = last_place / 2;
    glm::dvec2 sum(0);
    for (int at = 0; at < last_place; ++at) {
        sum.x += glm::distance(on_ellipsoid(zeniths_[{at, middle}]),
                               on_ellipsoid(zeniths_[{at + 1, middle}]));
        sum.y += glm::distance(on_ellipsoid(zeniths_[{middle, at}]),
                               on_ellipsoid(zeniths_[{middle, at + 1}]));
    }
    return sum;
}

} // namespace terrain
