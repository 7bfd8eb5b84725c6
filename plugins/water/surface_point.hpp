// Finds the surface over a point, of water that waves also move sideways.
#pragma once

#include <diorama/geometry.hpp>

namespace water {

struct SurfacePoint {
    double height; ///< Over the still level.
    glm::dvec3 normal;
};

/// `displacement(rest)` is how far the water that rests there has moved. The point is found to
/// within `small` metres, and the normal over as many.
template <class Displacement>
SurfacePoint surface_over(glm::dvec2 xz, double small, Displacement displacement) {
    constexpr int most_steps = 100;
    glm::dvec2 rest = xz;
    glm::dvec3 moved = displacement(rest);
    for (int step = 0; step < most_steps && glm::distance(rest + dio::xz(moved), xz) > small;
         ++step) {
        rest = xz - dio::xz(moved);
        moved = displacement(rest);
    }

    const auto tangent = [&](glm::dvec3 step) {
        return step + displacement(rest + dio::xz(step)) - moved;
    };
    return {moved.y, glm::normalize(glm::cross(tangent({0, 0, small}), tangent({small, 0, 0})))};
}

} // namespace water
