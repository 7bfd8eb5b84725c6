#include "posing.hpp"

#include "postures.hpp"

#include <diorama/light.hpp>
#include <diorama/motion.hpp>
#include <diorama/random.hpp>

namespace models {
namespace {

void set_matrix(Instance& instance, const Pose& pose, const dio::Frame& frame) {
    const glm::vec3 middle = frame.relative(pose.middle);
    for (int row = 0; row < 3; ++row)
        instance.rows[row] = {pose.basis[0][row], pose.basis[1][row], pose.basis[2][row],
                              middle[row]};
}

} // namespace

Poser::Poser(dio::Host host, float glow, double earlier)
    : frame_(host.frame()), ground_(host), water_(host), wind_(host), glow_(glow),
      earlier_(earlier), drift_(glm::dvec3(wind_.mean()) * earlier) {}

Pose Poser::place_object(const Object& object, const Role& role, bool roughly) const {
    glm::dvec3 place = object.position + role.stance.contact;
    if (object.on == Support::land) place.y += ground_.height_or(dio::xz(place), 0);
    return object.on == Support::water && !roughly ? afloat(role.stance, place, glm::dmat3(1))
                                                   : carried(role.stance, place, glm::dmat3(1));
}

void Poser::pose_object(const Object& object, const Role& role, uint32_t spinning, double degrees,
                        std::vector<Copy>& copies) const {
    const Pose pose = place_object(object, role);
    const Mesh& mesh = role.model->mesh();
    Copy copy = make_copy(object, role, pose, 1, dio::unit_float(dio::hash(frame_->seed, role.id)));
    const glm::dvec3 center = spinning == 0 ? glm::vec3(0) : mesh.parts[spinning].center;
    const Pose turned = degrees == 0 ? pose : spun(pose, object, mesh, center, degrees);
    for (copy.part = 0; copy.part < mesh.parts.size(); ++copy.part) {
        set_matrix(copy.instance, spinning == 0 || spinning == copy.part ? turned : pose, frame_);
        copies.push_back(copy);
    }
}

void Poser::pose_scatter(const Scatter& scatter, const Role& role, const ScatterField& field,
                         const dio::View& view, const Poser* before,
                         std::vector<Copy>& copies) const {
    constexpr double wave_room = 3; // m
    const Stance& stance = role.stance;
    const double extent = std::max(glm::length(stance.half_size),
                                   (glm::length(role.reach.center) + role.reach.radius) *
                                       glm::length(stance.pose.basis[0]));
    const auto reach = static_cast<float>(
        (glm::length(stance.pose.middle) + extent) * scatter.scale.y + std::abs(scatter.offset) +
        (field.habitat().floats ? scatter.drift + wave_room : 0));
    for (const ScatterField::Cell& cell : field.cells()) {
        if (cell.count == 0 ||
            !view.sees_box(frame_.relative(cell.low) - reach, frame_.relative(cell.high) + reach))
            continue;
        for (const Spot& spot : cell.spots()) {
            // From the main camera, so that shadows and reflections agree with it.
            const glm::vec3 offset = frame_.relative(spot.position);
            if (glm::length(offset) >= spot.range || !view.sees_sphere(offset, reach)) continue;
            std::optional<Copy> copy = copy_at(scatter, role, spot, glm::vec3(0));
            if (!copy) continue;
            const auto earlier =
                before != nullptr ? before->copy_at(scatter, role, spot, dio::origin_shift(frame_))
                                  : std::nullopt;
            copy->instance.follow(earlier ? earlier->instance : copy->instance);
            for (copy->part = 0; copy->part < role.model->mesh().parts.size(); ++copy->part)
                copies.push_back(*copy);
        }
    }
}

void Poser::pose_all(const Scatter& scatter, const Role& role, const ScatterField& field,
                     std::vector<Copy>& copies) const {
    for (const ScatterField::Cell& cell : field.cells())
        for (const Spot& spot : cell.spots())
            if (const std::optional<Copy> copy = copy_at(scatter, role, spot, glm::vec3(0)))
                copies.push_back(*copy);
}

std::optional<Copy> Poser::copy_at(const Scatter& scatter, const Role& role, const Spot& spot,
                                   glm::vec3 eye) const {
    // Copies shrink away rather than pop.
    const float distance = glm::distance(frame_.relative(spot.position), eye);
    const double scale = spot.scale * (1 - glm::smoothstep(0.85f, 1.0f, distance / spot.range));
    if (scale < 0.02 * spot.scale) return std::nullopt;
    Copy copy = make_copy(scatter, role, pose_spot(scatter, role, spot, scale), scale, spot.random);
    copy.instance.name(role.id, role.model->is_plant(), spot.number);
    return copy;
}

/// `place.y` is an offset. Where there is no water, it rests on the land.
Pose Poser::afloat(const Stance& stance, glm::dvec3 place, const glm::dmat3& turn) const {
    // Even a flat thing needs some beam to find the slope.
    const glm::dvec3 hull = glm::max(0.6 * stance.half_size, 0.05 * glm::length(stance.half_size));
    Plane plane = plane_under_hull(
        dio::xz(place), dio::xz(turn[0] * hull.x), dio::xz(turn[2] * hull.z),
        [this](glm::dvec2 point) { return water_.surface(point, earlier_).height; });
    if (!std::isfinite(plane.height)) plane = {water_.surface(dio::xz(place), earlier_).height};
    if (!std::isfinite(plane.height)) plane = {ground_.height_or(dio::xz(place), 0)};
    place.y += plane.height;
    return carried(stance, place, tilt_to(plane.normal) * turn);
}

Pose Poser::pose_spot(const Scatter& scatter, const Role& role, const Spot& spot,
                      double scale) const {
    constexpr glm::dvec3 up{0, 1, 0};
    if (scatter.on == Scatter::Where::water) {
        const Wander drift = wander(spot, scatter.drift, frame_->time - earlier_);
        const glm::dvec2 place = dio::xz(spot.position) + drift.offset;
        return afloat(role.stance, {place.x, scatter.offset, place.y},
                      rotation_about(up, spot.heading + drift.degrees) * scale);
    }
    const glm::dvec3 lean = glm::mix(up, glm::dvec3(spot.normal), double{scatter.align});
    return carried(role.stance, spot.position + up * scatter.offset,
                   tilt_to(glm::normalize(lean)) * rotation_about(up, spot.heading) * scale);
}

Copy Poser::make_copy(const Figure& figure, const Role& role, const Pose& pose, double scale,
                      float phase) const {
    Copy copy{role.model, role.model_number, role.detail};
    Instance& instance = copy.instance;
    set_matrix(instance, pose, frame_);
    instance.glow =
        glow_ * figure.glow * (figure.night_only ? dio::lamplight(frame_->sun->daylight) : 1);
    instance.variation = 2 * phase - 1;
    if (figure.color) instance.color = glm::packUnorm<uint16_t>(glm::vec4(*figure.color, 1));
    instance.name(role.id, role.model->is_plant());
    if (figure.roughness || figure.metallic)
        instance.finish = glm::packUnorm<uint16_t>(
            glm::vec2(figure.roughness.value_or(1), figure.metallic.value_or(1)));
    if (const Mesh& mesh = role.model->mesh(); mesh.is_rigged()) {
        copy.bounds = &role.reach;
        copy.phase = static_cast<uint32_t>(phase * static_cast<float>(role.phases)) % role.phases;
        instance.posture = role.first_posture + 2 * copy.phase * posture_length(mesh.rig);
    }

    const auto half_height = static_cast<float>(role.stance.half_size.y * scale);
    instance.foot = instance.rows[1].w - half_height;
    if (const float strength = figure.sway.value_or(role.model->is_plant() ? 1 : 0); strength > 0) {
        const Sway sway = sway_in(wind_.at(pose.middle + drift_), strength, 2 * half_height,
                                  frame_->time - earlier_, phase);
        instance.bend = sway.bend;
        instance.flutter = sway.flutter;
    }
    return copy;
}

} // namespace models
