#include "mesh.hpp"

#include "merging.hpp"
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

/// Beside faces, lines and points are a modeller's guides.
void drop_guides(std::vector<Primitive>& primitives) {
    const auto is_guide = [](const Primitive& each) {
        return each.topology != Topology::triangles;
    };
    if (!std::ranges::all_of(primitives, is_guide)) std::erase_if(primitives, is_guide);
}

/// Vertices that nothing uses do not count.
Box bounding_box(std::span<const Primitive> primitives) {
    Box box;
    for (const Primitive& primitive : primitives)
        for (const uint32_t index : primitive.indices)
            box.include(primitive.positions[index]);
    return box;
}

/// Mirrored parts often keep their winding. The normals say which side is out.
void wind_like_normals(Primitive& primitive, std::span<uint32_t> made_of,
                       std::span<const glm::vec3> made) {
    std::vector<uint32_t>& indices = primitive.indices;
    for (size_t first = 0; first < indices.size(); first += 3) {
        const glm::dvec3 origin = primitive.positions[indices[first]];
        const glm::dvec3 front = glm::cross(primitive.positions[indices[first + 1]] - origin,
                                            primitive.positions[indices[first + 2]] - origin);
        const auto opposes = [&](size_t at) {
            const bool is_own = made_of.empty() || made_of[at] == absent;
            const glm::dvec3 normal = is_own ? primitive.normals[indices[at]] : made[made_of[at]];
            return glm::dot(front, normal) < 0;
        };
        if (!opposes(first) || !opposes(first + 1) || !opposes(first + 2)) continue;
        std::swap(indices[first + 1], indices[first + 2]);
        if (!made_of.empty()) std::swap(made_of[first + 1], made_of[first + 2]);
    }
}

/// In a closed surface every edge is run once each way, so the edges' hashes cancel.
bool encloses_volume(const Primitive& primitive) {
    uint32_t balance = 0;
    double volume = 0;
    for (size_t first = 0; first < primitive.indices.size(); first += 3) {
        const uint32_t* corners = &primitive.indices[first];
        for (size_t at = 0; at < 3; ++at) {
            const uint32_t from = primitive.welds[corners[at]];
            const uint32_t to = primitive.welds[corners[(at + 1) % 3]];
            balance += dio::hash(from, to) - dio::hash(to, from);
        }
        volume +=
            glm::dot(primitive.positions[corners[0]],
                     glm::cross(primitive.positions[corners[1]], primitive.positions[corners[2]]));
    }
    return balance == 0 && volume > 0;
}

Vertex make_vertex(const Primitive& primitive, uint32_t index) {
    Vertex vertex{.position = primitive.positions[index]};
    if (!primitive.normals.empty() && primitive.normals[index] != glm::vec3(0))
        vertex.normal = primitive.normals[index];
    if (!primitive.uvs.empty()) vertex.uv = primitive.uvs[index];
    if (!primitive.colors.empty()) vertex.color = to_root_bytes(primitive.colors[index]);
    return vertex;
}

/// Adds the vertices in the order of their first use, each once for every normal made for it.
Range add_geometry(const Primitive& primitive, std::span<const uint32_t> made_of,
                   std::span<const glm::vec3> made, Mesh& mesh) {
    Geometry& geometry = mesh.geometry;
    constexpr int longest_search = 32; // Giving up costs only a repeated vertex.
    struct Copy {
        uint32_t normal;
        uint32_t older; // Of the same vertex.
    };
    std::vector<Copy> copies;
    copies.reserve(primitive.positions.size());
    std::vector<uint32_t> newest(primitive.positions.size(), absent);
    Range range{.first_index = static_cast<uint32_t>(geometry.indices.size()),
                .index_count = static_cast<uint32_t>(primitive.indices.size()),
                .first_vertex = static_cast<uint32_t>(geometry.vertices.size())};
    for (size_t at = 0; at < primitive.indices.size(); ++at) {
        const uint32_t source = primitive.indices[at];
        const uint32_t normal = made_of.empty() ? absent : made_of[at];
        uint32_t index = newest[source];
        for (int step = 1; index != absent && copies[index].normal != normal; ++step)
            index = step < longest_search ? copies[index].older : absent;
        if (index == absent) {
            index = range.vertex_count++;
            copies.push_back({normal, std::exchange(newest[source], index)});
            geometry.vertices.push_back(make_vertex(primitive, source));
            if (normal != absent) geometry.vertices.back().normal = made[normal];
            if (!primitive.extras.empty())
                geometry.vertices.back().extra = static_cast<uint32_t>(mesh.extras.size()) + source;
        }
        geometry.indices.push_back(index);
    }
    mesh.extras.insert(mesh.extras.end(), primitive.extras.begin(), primitive.extras.end());
    return range;
}

void add_pieces(std::vector<Primitive> primitives, Mesh& mesh) {
    MadeNormals made = generate_normals(primitives);
    size_t indices = 0;
    size_t vertices = 0;
    for (const Primitive& primitive : primitives) {
        indices += primitive.indices.size();
        vertices += primitive.positions.size();
    }
    mesh.geometry.indices.reserve(indices);
    mesh.geometry.vertices.reserve(std::max(vertices, made.normals.size()));
    for (size_t number = 0; number < primitives.size(); ++number) {
        Primitive primitive = std::move(primitives[number]);
        std::vector<uint32_t> made_of = std::move(made.of_corners[number]);
        const bool is_in_doubt =
            primitive.topology == Topology::triangles && primitive.style.sides == Sides::unknown;
        if (is_in_doubt) wind_like_normals(primitive, made_of, made.normals);
        mesh.pieces.push_back({.material = primitive.material,
                               .part = primitive.part,
                               .topology = primitive.topology,
                               .range = add_geometry(primitive, made_of, made.normals, mesh),
                               .style = primitive.style,
                               .is_closed = is_in_doubt && encloses_volume(primitive)});
    }
}

void measure_parts(Mesh& mesh) {
    std::vector<Box> boxes;
    for (const ModelLamp& lamp : mesh.lamps)
        boxes.resize(std::max<size_t>(boxes.size(), lamp.part + 1));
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

Mesh build_mesh(ModelData model, Up up) {
    check_model(model);
    if (!model.keeps_guides) drop_guides(model.primitives);
    std::vector<Primitive> primitives = merge_alike(std::move(model.primitives));
    for (Primitive& primitive : primitives) {
        for (glm::dvec3& position : primitive.positions)
            position = upright(position, up);
        for (glm::vec3& normal : primitive.normals)
            normal = upright(normal, up);
    }

    Mesh mesh{.rig = std::move(model.rig),
              .lamps = std::move(model.lamps),
              .cameras = std::move(model.cameras)};
    const Box box = model.bounds ? *model.bounds : bounding_box(primitives);
    mesh.middle = box.middle();
    mesh.half_size = box.half_size();
    for (Primitive& primitive : primitives)
        for (glm::dvec3& position : primitive.positions)
            position -= mesh.middle;

    add_pieces(std::move(primitives), mesh);
    measure_parts(mesh);
    // A rig's vertices need not lie where it shows them.
    if (mesh.is_rigged()) mesh.radius = static_cast<float>(glm::length(mesh.half_size));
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
