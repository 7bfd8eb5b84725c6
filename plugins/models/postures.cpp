#include "postures.hpp"

#include "text_file.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>

namespace models {

uint32_t posture_length(const Rig& rig) {
    return static_cast<uint32_t>(3 * rig.joints.size() + (rig.weights.size() + 3) / 4);
}

const Clip* find_clip(const Rig& rig, const std::string& name, const std::string& place) {
    if (name.empty()) return nullptr;
    std::vector<std::string> names;
    for (const Clip& clip : rig.clips) {
        if (name == "*" || clip.name == name) return &clip;
        names.push_back(clip.name);
    }
    if (name == "*") return nullptr;
    throw dio::InputError(place, fmt::format("no animation is called {}; the file names {}",
                                             in_quotes(name), list_of(names)));
}

uint32_t Postures::add(const Mesh& mesh, const Clip* clip, double time, double previous_time) {
    const auto first = static_cast<uint32_t>(texels_.size());
    append(mesh, clip, time);
    append(mesh, clip, previous_time);
    return first;
}

void Postures::append(const Mesh& mesh, const Clip* clip, double time) {
    posture_.take(mesh.rig, clip, clip != nullptr ? looped(*clip, time) : 0);
    for (const Joint& joint : mesh.rig.joints) {
        // Vertices count from the mesh's middle.
        glm::dmat4 matrix = posture_.matrix_of(joint);
        matrix[3] = matrix * glm::dvec4(mesh.middle, 1) - glm::dvec4(mesh.middle, 0);
        for (int row = 0; row < 3; ++row)
            texels_.emplace_back(matrix[0][row], matrix[1][row], matrix[2][row], matrix[3][row]);
    }
    for (int index = 0; const float weight : posture_.weights()) {
        if (index % 4 == 0) texels_.emplace_back(0);
        texels_.back()[index++ % 4] = weight;
    }
}

void Postures::upload(dio::Host host) {
    if (texels_.empty()) return;
    buffer_.fill(std::as_bytes(std::span(texels_)));
    host.set_texture("self_postures", buffer_.texture());
}

} // namespace models
