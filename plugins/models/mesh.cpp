#include "mesh.hpp"

#include "normals.hpp"
#include "srgb.hpp"

#include <diorama/random.hpp>

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <meshoptimizer.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace models {
namespace {

struct Box {
    glm::dvec3 low{HUGE_VAL};
    glm::dvec3 high{-HUGE_VAL};

    void include(glm::dvec3 point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    glm::dvec3 middle() const { return low.x <= high.x ? (low + high) / 2.0 : glm::dvec3(0); }
};

void drop_guides(std::vector<Batch>& batches) {
    const auto is_faceless = [](const Batch& batch) { return batch.triangles.empty(); };
    if (std::all_of(batches.begin(), batches.end(), is_faceless)) return;
    std::erase_if(batches, is_faceless);
    for (Batch& batch : batches) {
        batch.lines.clear();
        batch.points.clear();
    }
}

/// Vertices that nothing uses do not count.
Box bounding_box(const Obj& obj) {
    Box box;
    for_each_corner(obj.batches,
                    [&](Corner corner) { box.include(obj.positions[corner.position]); });
    return box;
}

/// Mirrored parts often keep their winding. The normals say which side is out.
void wind_like_normals(const Obj& obj, std::array<Corner, 3>& corners) {
    const glm::dvec3 first = obj.positions[corners[0].position];
    const glm::dvec3 front = glm::cross(obj.positions[corners[1].position] - first,
                                        obj.positions[corners[2].position] - first);
    const auto opposes = [&](const Corner& corner) {
        return glm::dot(front, glm::dvec3(obj.normals[corner.normal])) < 0;
    };
    if (std::all_of(corners.begin(), corners.end(), opposes)) std::swap(corners[1], corners[2]);
}

/// In a closed surface every edge is run once each way, so the edges' hashes cancel.
bool encloses_volume(const Obj& obj, std::span<const Triangle> triangles) {
    uint32_t balance = 0;
    double volume = 0;
    for (const auto& [corners, smoothing] : triangles) {
        for (size_t at = 0; at < 3; ++at) {
            const uint32_t from = corners[at].position;
            const uint32_t to = corners[(at + 1) % 3].position;
            balance += dio::hash(from, to) - dio::hash(to, from);
        }
        volume += glm::dot(
            obj.positions[corners[0].position],
            glm::cross(obj.positions[corners[1].position], obj.positions[corners[2].position]));
    }
    return balance == 0 && volume > 0;
}

/// Makes one vertex of the equal corners in a piece.
class Indexer {
public:
    Indexer(const Obj& obj, Geometry& geometry)
        : obj_(obj), geometry_(geometry), newest_(obj.positions.size(), absent) {}

    void add(std::span<const Corner> corners) {
        for (const Corner& corner : corners)
            geometry_.indices.push_back(vertex_of(corner) - range_.first_vertex);
    }

    /// What has been added since the last call.
    Range take_range() {
        const Range next{.first_index = static_cast<uint32_t>(geometry_.indices.size()),
                         .first_vertex = static_cast<uint32_t>(geometry_.vertices.size())};
        range_.index_count = next.first_index - range_.first_index;
        range_.vertex_count = next.first_vertex - range_.first_vertex;
        return std::exchange(range_, next);
    }

private:
    struct Entry {
        uint32_t uv;
        uint32_t normal;
        uint32_t older; // At the same position.
    };

    uint32_t vertex_of(const Corner& corner) {
        constexpr int longest_search = 32; // Giving up costs only a repeated vertex.
        uint32_t& newest = newest_[corner.position];
        uint32_t index = newest;
        for (int step = 0; step < longest_search; ++step) {
            if (index == absent || index < range_.first_vertex) break;
            const Entry& entry = entries_[index];
            if (entry.uv == corner.uv && entry.normal == corner.normal) return index;
            index = entry.older;
        }
        entries_.push_back({corner.uv, corner.normal, newest});
        geometry_.vertices.push_back(make_vertex(corner));
        return newest = static_cast<uint32_t>(entries_.size() - 1);
    }

    Vertex make_vertex(const Corner& corner) const {
        Vertex vertex{.position = obj_.positions[corner.position]};
        if (corner.normal != absent) vertex.normal = obj_.normals[corner.normal];
        if (corner.uv != absent) vertex.uv = obj_.uvs[corner.uv];
        if (!obj_.colors.empty())
            vertex.color = to_root_bytes(linear_from_srgb(obj_.colors[corner.position]));
        return vertex;
    }

    const Obj& obj_;
    Geometry& geometry_;
    std::vector<uint32_t> newest_; // The vertex last made at each position.
    std::vector<Entry> entries_;
    Range range_;
};

void add_pieces(Obj& obj, Mesh& mesh) {
    Indexer indexer(obj, mesh.geometry);
    for (Batch& batch : obj.batches) {
        const auto finish = [&](Topology topology, bool is_closed) {
            const Range range = indexer.take_range();
            if (range.index_count > 0)
                mesh.pieces.push_back({batch.material, batch.part, topology, range, {}, is_closed});
        };
        for (Triangle& triangle : batch.triangles) {
            wind_like_normals(obj, triangle.corners);
            indexer.add(triangle.corners);
        }
        finish(Topology::triangles, encloses_volume(obj, batch.triangles));
        indexer.add(batch.lines);
        finish(Topology::lines, false);
        indexer.add(batch.points);
        finish(Topology::points, false);
    }
}

void measure_parts(Mesh& mesh) {
    std::vector<Box> boxes;
    for (Piece& piece : mesh.pieces) {
        Box box;
        for (const Vertex& vertex : mesh.geometry.vertices_of(piece.range))
            box.include(vertex.position);
        piece.center = box.middle();
        boxes.resize(std::max<size_t>(boxes.size(), piece.part + 1));
        boxes[piece.part].include(box.low);
        boxes[piece.part].include(box.high);
    }
    for (const Box& box : boxes)
        mesh.parts.push_back({box.middle()});
    for (const Piece& piece : mesh.pieces) {
        Sphere& part = mesh.parts[piece.part];
        for (const Vertex& vertex : mesh.geometry.vertices_of(piece.range)) {
            part.radius = std::max(part.radius, glm::distance(vertex.position, part.center));
            mesh.radius = std::max(mesh.radius, glm::length(vertex.position));
        }
    }
}

} // namespace

Mesh build_mesh(Obj obj, Up up) {
    drop_guides(obj.batches);
    for (glm::dvec3& position : obj.positions)
        position = upright(position, up);
    for (glm::vec3& normal : obj.normals)
        normal = upright(normal, up);

    Mesh mesh;
    const Box box = bounding_box(obj);
    mesh.middle = box.middle();
    mesh.half_size = box.high - mesh.middle;
    for (glm::dvec3& position : obj.positions)
        position -= mesh.middle;

    generate_normals(obj);
    add_pieces(obj, mesh);
    measure_parts(mesh);
    for (const Piece& piece : mesh.pieces) {
        if (piece.topology != Topology::triangles || mesh.triangles() > heavy_mesh) continue;
        uint32_t* indices = &mesh.geometry.indices[piece.range.first_index];
        meshopt_optimizeVertexCache(indices, indices, piece.range.index_count,
                                    piece.range.vertex_count);
    }
    return mesh;
}

double surface_area(std::span<const Vertex> vertices, std::span<const uint32_t> indices) {
    double area = 0;
    for (size_t at = 0; at + 2 < indices.size(); at += 3) {
        const glm::dvec3 first = vertices[indices[at]].position;
        area += glm::length(glm::cross(glm::dvec3(vertices[indices[at + 1]].position) - first,
                                       glm::dvec3(vertices[indices[at + 2]].position) - first));
    }
    return area / 2;
}

} // namespace models
