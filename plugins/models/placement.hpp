// Where a copy of a mesh is: standing, floating, spinning and bending in the wind.
#pragma once

#include "settings.hpp"

#include <glm/mat3x3.hpp>

#include <cmath>

namespace models {

/// Takes a point of a mesh to `middle + basis * point`. The basis turns and scales evenly.
struct Pose {
    glm::dmat3 basis{1};
    glm::dvec3 middle{0};
};

/// A mesh at rest, relative to the point where it touches what carries it.
struct Stance {
    Pose pose;
    glm::dvec3 contact{0};   ///< From the place that the scene gives to that point.
    glm::dvec3 half_size{0}; ///< Of the bounding box.
};

/// `box`, from the file's origin, stands in for the mesh's own.
Stance stance_of(const Object& object, const Mesh& mesh, const Box* box = nullptr);
/// For a copy of scale 1.
Stance stance_of(const Scatter& scatter, const Mesh& mesh);

/// Puts the contact point at `place`, turned and scaled about it.
inline Pose carried(const Stance& stance, glm::dvec3 place, const glm::dmat3& turn) {
    return {turn * stance.pose.basis, place + turn * stance.pose.middle};
}

/// Counter-clockwise as seen from the tip of the unit axis.
glm::dmat3 rotation_about(glm::dvec3 axis, double degrees);

/// The shortest turn from upright to a unit normal that points somewhat up.
glm::dmat3 tilt_to(glm::dvec3 normal);

/// The pose of what spins in an object, whose middle in the mesh is `center`.
Pose spun(const Pose& pose, const Object& object, const Mesh& mesh, glm::dvec3 center,
          double degrees);

struct Plane {
    double height = 0;
    glm::dvec3 normal{0, 1, 0};
};

/// The water that a hull rests on, from heights at `along` and `across` to both sides of `place`:
/// so ripples do not rock a ship. Not finite unless all four are on water.
template <class Height>
Plane plane_under_hull(glm::dvec2 place, glm::dvec2 along, glm::dvec2 across, Height height) {
    const double bow = height(place + along);
    const double stern = height(place - along);
    const double port = height(place + across);
    const double starboard = height(place - across);
    const glm::dvec3 normal = glm::cross(glm::dvec3(across.x, (port - starboard) / 2, across.y),
                                         glm::dvec3(along.x, (bow - stern) / 2, along.y));
    const double mean = (bow + stern + port + starboard) / 4;
    if (!std::isfinite(mean) || std::abs(normal.y) < 1e-12) return {mean};
    return {mean, glm::normalize(normal / normal.y)};
}

/// How a plant moves; both parts grow with the square of the height above its foot.
struct Sway {
    glm::vec2 bend{0}; ///< In x and z, in metres at a height of one metre.
    float flutter = 0; ///< How far the leaves shake, likewise.
};

/// `phase`, from 0 to 1, keeps neighbours out of step.
Sway sway_in(glm::vec3 wind, float strength, float height, double time, float phase);

} // namespace models
