#include "placement.hpp"

#include <glm/common.hpp>
#include <glm/gtc/quaternion.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <numbers>

namespace models {
namespace {

/// Which height of a model meets what carries it, given its lowest and highest points.
double contact_height(double low, double high, Support support) {
    // An origin low in the model is its foot, with roots or foundations below.
    if (support == Support::land) return low <= 0 && -low < (high - low) / 3 ? 0 : low;
    constexpr double usual_draught = 0.15;
    return low < 0 && high > 0 ? 0 : glm::mix(low, high, usual_draught);
}

double scale_for(const Figure& figure, glm::dvec3 half_size, double radius) {
    const double longest =
        2 * (figure.measure == Measure::sphere ? radius
                                               : std::max({half_size.x, half_size.y, half_size.z}));
    return figure.size && longest > 0 ? *figure.size / longest : 1;
}

Stance make_stance(glm::dvec3 box_middle, glm::dvec3 half_size, const glm::dmat3& basis,
                   Support support, bool center) {
    const glm::dmat3 reach(glm::abs(basis[0]), glm::abs(basis[1]), glm::abs(basis[2]));
    const glm::dvec3 half = reach * half_size;
    const glm::dvec3 middle = basis * box_middle;
    if (support == Support::nothing) return {{basis, center ? glm::dvec3(0) : middle}, {}, half};

    const double above = middle.y - contact_height(middle.y - half.y, middle.y + half.y, support);
    const bool is_over_origin = std::abs(middle.x) <= half.x && std::abs(middle.z) <= half.z;
    if (center) return {{basis, {0, above, 0}}, {}, half};
    if (is_over_origin) return {{basis, {middle.x, above, middle.z}}, {}, half};
    return {{basis, {0, above, 0}}, {middle.x, 0, middle.z}, half};
}

} // namespace

Stance stance_of(const Object& object, const Mesh& mesh, const Box* box) {
    const glm::dmat3 turn = rotation_about({0, 0, 1}, object.rotation.z) *
                            rotation_about({0, 1, 0}, object.rotation.y) *
                            rotation_about({1, 0, 0}, object.rotation.x);
    const glm::dvec3 middle = box != nullptr ? box->middle() : mesh.middle;
    const glm::dvec3 half_size = box != nullptr ? box->half_size() : mesh.half_size;
    const double radius = box != nullptr ? glm::length(half_size) : mesh.radius;
    Stance stance =
        make_stance(middle, half_size, turn * (object.scale * scale_for(object, half_size, radius)),
                    object.on, object.center);
    stance.pose.middle += stance.pose.basis * (mesh.middle - middle);
    return stance;
}

Stance stance_of(const Scatter& scatter, const Mesh& mesh) {
    const Support support = scatter.on == Scatter::Where::land ? Support::land : Support::water;
    return make_stance(mesh.middle, mesh.half_size,
                       glm::dmat3(scale_for(scatter, mesh.half_size, mesh.radius)), support, false);
}

glm::dmat3 rotation_about(glm::dvec3 axis, double degrees) {
    return glm::mat3_cast(glm::angleAxis(glm::radians(degrees), axis));
}

glm::dmat3 tilt_to(glm::dvec3 normal) {
    return glm::mat3_cast(glm::dquat(glm::dvec3(0, 1, 0), normal));
}

Pose spun(const Pose& pose, const Object& object, const Mesh& mesh, glm::dvec3 center,
          double degrees) {
    const bool has_axis = object.axis && glm::length(*object.axis) > 0;
    const glm::dvec3 axis = has_axis ? upright(*object.axis, object.up) : glm::dvec3(0, 1, 0);
    const glm::dvec3 pivot =
        object.pivot ? upright(*object.pivot, object.up) - mesh.middle : center;
    const glm::dmat3 turn = rotation_about(glm::normalize(axis), degrees);
    return {pose.basis * turn, pose.middle + pose.basis * (pivot - turn * pivot)};
}

Sway sway_in(glm::vec3 wind, float strength, float height, double time, float phase) {
    if (strength == 0 || height < 1e-3f) return {};
    constexpr float half_bending_wind = 14; // m/s
    constexpr float fullest_lean = 0.16f;   // of the height, at the top
    constexpr float fullest_flutter = 0.04f;
    const glm::vec2 along = glm::vec2(wind.x, wind.z) / (glm::length(wind) + half_bending_wind);

    // Like a pendulum, a taller plant swings more slowly.
    const double hertz = 0.8 / std::sqrt(std::max(height, 0.5f)) * (0.85 + 0.3 * phase);
    const double angle = 2 * std::numbers::pi * (hertz * time + 7 * phase);
    const auto swing = static_cast<float>(0.65 + 0.35 * std::sin(angle));
    const auto aside = static_cast<float>(0.2 * std::sin(0.61 * angle));
    const glm::vec2 lean = along * swing + glm::vec2(-along.y, along.x) * aside;
    return {lean * (strength * fullest_lean / height),
            glm::length(along) * strength * fullest_flutter / height};
}

} // namespace models
