#include "lamp_list.hpp"

namespace models {

void LampList::add(const Figure& figure, const Role& role, const Copy& copy,
                   const dio::Frame& frame, bool whole) {
    const Mesh& mesh = role.model->mesh();
    const Instance& instance = copy.instance;
    if (instance.glow == 0) return;
    if (mesh.is_rigged())
        posture_.take(mesh.rig, role.clip,
                      role.clip != nullptr
                          ? looped(*role.clip, role.clip_time(figure, copy.phase, frame->time))
                          : 0);

    for (const ModelLamp& lamp : mesh.lamps) {
        if (!whole && lamp.part != copy.part) continue;
        const glm::dmat4 moved =
            lamp.joint ? posture_.matrix_of(mesh.rig.joints[*lamp.joint]) : glm::dmat4(1);
        const glm::vec3 position =
            instance.transform(glm::dvec3(moved * glm::dvec4(lamp.position, 1)) - mesh.middle);
        const glm::vec3 direction = instance.orient(glm::dmat3(moved) * lamp.direction);
        // A model looks the same at any size.
        const float scale = instance.scale();
        constexpr float core = 0.005f; // of the model's radius
        dio_lamp& offered = lamps_.emplace_back(
            dio_lamp{.range = lamp.range * scale,
                     .radius = core * mesh.radius * scale,
                     .inner_cone = lamp.inner_cone,
                     .outer_cone = lamp.outer_cone,
                     .flags = lamp.is_distant ? uint64_t{DIO_LAMP_DISTANT} : 0});
        dio::store(frame.origin() + glm::dvec3(position), offered.position);
        dio::store(lamp.color * instance.glow * (lamp.is_distant ? 1 : scale * scale),
                   offered.color);
        if (glm::length(direction) > 0) dio::store(glm::normalize(direction), offered.direction);
    }
}

} // namespace models
