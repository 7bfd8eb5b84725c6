#include "underside.hpp"

#include <diorama/digest.hpp>
#include <diorama/geometry.hpp>

#include <glm/common.hpp>

namespace models {
namespace {

float cross(glm::vec2 a, glm::vec2 b) {
    return a.x * b.y - a.y * b.x;
}

/// Lowers the cells whose middles a triangle covers. Its corners are in the box.
void lower_to(const std::array<glm::vec3, 3>& corners, Underside& underside) {
    constexpr int side = DIO_UNDERSIDE_SIDE;
    const auto in_cells = [&](int corner) {
        return (dio::xz(corners[corner]) + 1.0f) * (side / 2.0f) - 0.5f;
    };
    const glm::vec2 a = in_cells(0);
    const glm::vec2 b = in_cells(1);
    const glm::vec2 c = in_cells(2);
    const float area = cross(b - a, c - a);
    if (!std::isnormal(area)) return;
    const glm::ivec2 low = glm::clamp(glm::ceil(glm::min(a, glm::min(b, c))), 0.0f, float{side});
    const glm::ivec2 high = glm::clamp(glm::floor(glm::max(a, glm::max(b, c))), -1.0f, side - 1.0f);
    for (int z = low.y; z <= high.y; ++z)
        for (int x = low.x; x <= high.x; ++x) {
            const glm::vec2 point(x, z);
            const glm::vec3 shares =
                glm::vec3(cross(b - point, c - point), cross(c - point, a - point),
                          cross(a - point, b - point)) /
                area;
            if (std::min({shares.x, shares.y, shares.z}) < -1e-4f) continue;
            float& cell = underside.cells[z * side + x];
            cell = std::min(cell, glm::dot(shares, {corners[0].y, corners[1].y, corners[2].y}));
        }
}

} // namespace

Underside underside_of(const Mesh& mesh, const std::function<bool(const Piece&)>& is_solid) {
    Underside underside;
    underside.cells.fill(2);
    underside.half_size = glm::max(glm::vec3(mesh.half_size), 0.01f * mesh.radius + 1e-9f);
    for (const Piece& piece : mesh.pieces) {
        if (piece.topology != Topology::triangles || !is_solid(piece)) continue;
        const auto vertices = mesh.geometry.vertices_of(piece.range);
        const auto indices = mesh.geometry.indices_of(piece.range);
        const auto corner = [&](size_t index) {
            return vertices[indices[index]].position / underside.half_size;
        };
        for (size_t first = 0; first + 2 < indices.size(); first += 3)
            lower_to({corner(first), corner(first + 1), corner(first + 2)}, underside);
    }
    dio::Digest digest;
    digest.add(underside.cells);
    underside.digest = static_cast<uint32_t>(digest.value());
    return underside;
}

} // namespace models
