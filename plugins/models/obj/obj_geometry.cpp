#include "obj_geometry.hpp"

#include "ear_clipping.hpp"
#include "srgb.hpp"

#include <utility>

namespace models {
namespace {

/// Scanners write colours from 0 to 255, and everything else from 0 to 1.
void make_linear(std::vector<glm::vec3>& colors) {
    const bool bytes = std::ranges::any_of(colors, [](glm::vec3 color) {
        return std::max({color.r, color.g, color.b}) >= 2;
    });
    for (glm::vec3& color : colors)
        color = color.r < 0 ? glm::vec3(1)
                            : linear_from_srgb(glm::min(bytes ? color / 255.0f : color, 1.0f));
}

/// Exporters write "s off" by default. On a dense scan or sculpture, nobody means facets by it.
bool is_flat_by_default(std::span<const Batch> batches) {
    constexpr size_t dense = 20'000;
    size_t triangles = 0;
    for (const Batch& batch : batches)
        for (const Face& face : batch.faces) {
            if (face.smoothing != 0) return false;
            triangles += face.corners - 2;
        }
    return triangles > dense;
}

/// Makes one vertex of equal corners, and gives `primitive` an index for each corner. `newest` has
/// the vertex last made at each position, in this primitive or an earlier one.
void add_vertices(Primitive& primitive, std::vector<Corner> corners, const ObjGeometry& geometry,
                  std::vector<uint32_t>& newest) {
    constexpr int longest_search = 32; // Giving up costs only a repeated vertex.
    std::vector<uint32_t> older;       // For each vertex, the one before it at its position.
    primitive.indices.reserve(corners.size());
    for (const Corner corner : corners) {
        // The vertices gather at the front of `corners`, over those that have been dealt with.
        uint32_t& last = newest[corner.position];
        if (last >= older.size() || corners[last].position != corner.position) last = absent;
        uint32_t index = last;
        for (int step = 1; index != absent && corners[index] != corner; ++step)
            index = step < longest_search ? older[index] : absent;
        if (index == absent) {
            index = static_cast<uint32_t>(older.size());
            corners[index] = corner;
            older.push_back(std::exchange(last, index));
        }
        primitive.indices.push_back(index);
    }

    const std::span vertices(corners.data(), older.size());
    const auto gather = [vertices]<class T>(const std::vector<T>& list, uint32_t Corner::*index) {
        std::vector<T> values(list.empty() ? 0 : vertices.size(), T(0));
        for (size_t at = 0; at < values.size(); ++at)
            if (vertices[at].*index != absent) values[at] = list[vertices[at].*index];
        return values;
    };
    primitive.positions = gather(geometry.positions, &Corner::position);
    for (const glm::vec3 color : gather(geometry.colors, &Corner::position))
        primitive.colors.emplace_back(color, 1);
    primitive.uvs = gather(geometry.uvs, &Corner::uv);
    primitive.normals = gather(geometry.normals, &Corner::normal);
    primitive.welds.resize(vertices.size());
    std::ranges::transform(vertices, primitive.welds.begin(), &Corner::position);
}

/// The indices of `primitive` come as the outlines of `faces`, and leave as triangles.
void triangulate(Primitive& primitive, std::span<const Face> faces) {
    const std::vector<uint32_t> outlines = std::exchange(primitive.indices, {});
    primitive.smoothing.reserve(outlines.size() - 2 * faces.size());
    primitive.indices.reserve(3 * primitive.smoothing.capacity());
    std::vector<glm::dvec3> points;
    const uint32_t* outline = outlines.data();
    for (const Face& face : faces) {
        const auto add = [&](uint32_t a, uint32_t b, uint32_t c) {
            for (const uint32_t corner : {a, b, c})
                primitive.indices.push_back(outline[corner]);
            primitive.smoothing.push_back(face.smoothing);
        };
        points.clear();
        for (uint32_t corner = 0; face.corners > 3 && corner < face.corners; ++corner)
            points.push_back(primitive.positions[outline[corner]]);
        if (points.empty() || is_convex(points))
            for (uint32_t last = 2; last < face.corners; ++last)
                add(0, last - 1, last);
        else
            for (const auto [a, b, c] : clip_ears(points))
                add(a, b, c);
        outline += face.corners;
    }
}

} // namespace

std::vector<Primitive> to_primitives(ObjGeometry geometry) {
    make_linear(geometry.colors);
    if (!geometry.colors.empty()) geometry.colors.resize(geometry.positions.size(), glm::vec3(1));
    const bool ignores_groups = is_flat_by_default(geometry.batches);
    std::vector<uint32_t> newest(geometry.positions.size(), absent);
    std::vector<Primitive> primitives;
    for (Batch& batch : geometry.batches)
        for (const Topology topology : {Topology::triangles, Topology::lines, Topology::points}) {
            std::vector<Corner>& corners = batch.corners[static_cast<size_t>(topology)];
            if (corners.empty()) continue;
            Primitive primitive{batch.material, batch.part, topology};
            primitive.style.sides = batch.sides;
            add_vertices(primitive, std::move(corners), geometry, newest);
            if (topology == Topology::triangles) triangulate(primitive, batch.faces);
            if (ignores_groups) primitive.smoothing.clear();
            primitives.push_back(std::move(primitive));
        }
    return primitives;
}

} // namespace models
