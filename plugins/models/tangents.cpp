#include "tangents.hpp"

#include <glm/geometric.hpp>

namespace models {
namespace {

/// The unit vector along its part that is square to the normal; or zero.
glm::dvec3 flattened(glm::dvec3 vector, glm::dvec3 normal) {
    vector -= normal * glm::dot(vector, normal);
    const double length = glm::length(vector);
    return length > 0 ? vector / length : glm::dvec3(0);
}

/// Returns the copy's number.
uint32_t repeat_vertex(Primitive& primitive, uint32_t vertex) {
    const auto repeat = [vertex](auto&... lists) {
        ((lists.empty() ? void() : lists.push_back(lists[vertex])), ...);
    };
    repeat(primitive.positions, primitive.normals, primitive.uvs, primitive.colors,
           primitive.extras, primitive.welds);
    return static_cast<uint32_t>(primitive.positions.size() - 1);
}

} // namespace

void generate_tangents(Primitive& primitive, size_t uv_set) {
    const bool has_uvs = uv_set == 0 ? !primitive.uvs.empty() : !primitive.extras.empty();
    if (primitive.topology != Topology::triangles || primitive.normals.empty() || !has_uvs) return;
    const size_t count = primitive.positions.size();
    primitive.extras.resize(count);
    primitive.style.has_tangents = true;

    // For each vertex, of its plain faces and of its mirrored ones.
    std::vector<std::array<glm::dvec3, 2>> sums(count);
    std::vector<bool> is_mirrored;
    for (size_t first = 0; first < primitive.indices.size(); first += 3) {
        const uint32_t* corners = &primitive.indices[first];
        const auto edge = [&](size_t from, size_t steps) {
            return primitive.positions[corners[(from + steps) % 3]] -
                   primitive.positions[corners[from]];
        };
        const auto uv = [&](size_t corner) {
            return glm::dvec2(uv_set == 0 ? primitive.uvs[corners[corner]]
                                          : primitive.extras[corners[corner]].uv);
        };
        const glm::dvec2 along = uv(1) - uv(0);
        const glm::dvec2 across = uv(2) - uv(0);
        const double area = along.x * across.y - along.y * across.x;
        is_mirrored.push_back(area < 0);
        const glm::dvec3 towards_u =
            (edge(0, 1) * across.y - edge(0, 2) * along.y) * glm::sign(area);
        for (size_t corner = 0; corner < 3; ++corner) {
            const glm::dvec3 normal = primitive.normals[corners[corner]];
            const double cosine =
                glm::dot(flattened(edge(corner, 1), normal), flattened(edge(corner, 2), normal));
            sums[corners[corner]][area < 0 ? 1 : 0] +=
                flattened(towards_u, normal) * std::acos(std::clamp(cosine, -1.0, 1.0));
        }
    }

    std::vector<uint32_t> mirror_images(count);
    for (uint32_t vertex = 0; vertex < count; ++vertex) {
        const auto& [plain, mirrored] = sums[vertex];
        const glm::dvec3 normal = primitive.normals[vertex];
        primitive.extras[vertex].tangent = pack_tangent(flattened(plain, normal), false);
        mirror_images[vertex] = vertex;
        if (mirrored == glm::dvec3(0)) continue;
        if (plain != glm::dvec3(0)) mirror_images[vertex] = repeat_vertex(primitive, vertex);
        primitive.extras[mirror_images[vertex]].tangent =
            pack_tangent(flattened(mirrored, normal), true);
    }
    for (size_t at = 0; at < primitive.indices.size(); ++at)
        if (is_mirrored[at / 3]) primitive.indices[at] = mirror_images[primitive.indices[at]];
}

} // namespace models
