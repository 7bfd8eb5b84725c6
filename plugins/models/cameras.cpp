#include "cameras.hpp"

#include "postures.hpp"

#include <fmt/format.h>

namespace models {

const ModelCamera* find_camera(const Mesh& mesh, const Object& object) {
    if (object.camera.empty()) return nullptr;
    std::string names;
    for (size_t index = 0; const ModelCamera& camera : mesh.cameras) {
        const std::string number = std::to_string(index++);
        if (object.camera == "*" || object.camera == camera.name ||
            object.camera == camera.node_name || object.camera == number)
            return &camera;
        names += fmt::format("{}\"{}\"", names.empty() ? "" : ", ",
                             !camera.name.empty()        ? camera.name
                             : !camera.node_name.empty() ? camera.node_name
                                                         : number);
    }
    throw dio::InputError(object.place, fmt::format("its file has no camera \"{}\"; it has {}",
                                                    object.camera, names.empty() ? "none" : names));
}

void look_through(const Object& object, const Role& role, std::span<const Copy> parts,
                  const dio::Frame& frame, Posture& posture, dio_viewpoint& viewpoint) {
    const Mesh& mesh = role.model->mesh();
    const ModelCamera& camera = *find_camera(mesh, object);
    glm::dmat4 matrix = camera.matrix;
    if (camera.joint) {
        posture.take(
            mesh.rig, role.clip,
            role.clip != nullptr ? looped(*role.clip, role.clip_time(object, 0, frame->time)) : 0);
        matrix = posture.matrix_of(mesh.rig.joints[*camera.joint]) * matrix;
    }
    const Instance& instance = parts[std::min<size_t>(camera.part, parts.size() - 1)].instance;
    const glm::dvec3 position =
        frame.origin() + glm::dvec3(instance.transform(glm::dvec3(matrix[3]) - mesh.middle));
    const glm::dvec3 back = glm::normalize(instance.orient(matrix[2]));
    const glm::dvec3 up = glm::dvec3(instance.orient(matrix[1])) * dio::level_axes(back);
    if (!is_moderate(position) || !is_moderate(up)) return;

    const double scale = instance.scale();
    const double to_middle =
        glm::dot(position - frame.origin() - glm::dvec3(instance.transform(glm::vec3(0))), back);
    dio::store(position, viewpoint.position);
    dio::store(position - back * std::max(to_middle, 1.0), viewpoint.look_at);
    viewpoint.roll = glm::degrees(std::atan2(up.x, up.y));
    viewpoint.extent = camera.extent * scale;
    if (camera.fov > 0) viewpoint.fov = glm::degrees(camera.fov);
    if (camera.near > 0) viewpoint.near = camera.near * scale;
    if (camera.far > 0 && (viewpoint.chosen & DIO_CHOSEN_FAR) == 0)
        viewpoint.far = camera.far * scale;
    viewpoint.chosen |= DIO_CHOSEN_POSITION | DIO_CHOSEN_LOOK_AT;
}

} // namespace models
