// A model's geometry as it is drawn: indexed, Y up, and relative to its own middle, so that single
// precision is enough wherever the file puts it.
#pragma once

#include "model_request.hpp"

#include <glm/ext/vector_uint4_sized.hpp>

namespace models {

struct Vertex {
    glm::vec3 position{0};
    glm::vec3 normal{0, 1, 0};
    glm::vec2 uv{0};
    glm::u8vec4 color{255}; ///< The square root of the linear colour, and opacity.
    uint32_t extra = 0;     ///< One of the mesh's.
};

/// A run of a Geometry. Its indices count from `first_vertex`.
struct Range {
    uint32_t first_index = 0;
    uint32_t index_count = 0;
    uint32_t first_vertex = 0;
    uint32_t vertex_count = 0;
};

struct Geometry {
    std::vector<Vertex> vertices;
    std::vector<uint32_t> indices;

    std::span<const Vertex> vertices_of(const Range& range) const {
        return std::span(vertices).subspan(range.first_vertex, range.vertex_count);
    }
    std::span<const uint32_t> indices_of(const Range& range) const {
        return std::span(indices).subspan(range.first_index, range.index_count);
    }
};

struct Sphere {
    glm::vec3 center{0};
    float radius = 0;
};

/// All that has one material in one part.
struct Piece {
    uint32_t material = 0;
    uint32_t part = 0;
    Topology topology = Topology::triangles;
    Range range;
    Style style;
    glm::vec3 center{0};
    bool is_closed = false; ///< Its back faces cannot be seen from outside.
};

struct Mesh {
    Geometry geometry;
    std::vector<Extra> extras{1}; ///< The first is for vertices that have none.
    std::vector<Piece> pieces;
    std::vector<Sphere> parts; ///< Each round the middle of the part's bounding box.
    glm::dvec3 middle{0};      ///< Of the bounding box, from the file's origin.
    glm::dvec3 half_size{0};
    float radius = 0;

    // All from the file's origin.
    Rig rig;
    std::vector<ModelLamp> lamps;
    std::vector<ModelCamera> cameras;

    bool is_rigged() const { return !rig.joints.empty(); }
    size_t triangles() const { return geometry.indices.size() / 3; }
};

/// Above this many triangles, preparing a mesh takes longer than drawing it once.
constexpr size_t heavy_mesh = 30'000;

/// Throws what check_model() does. A model with a rig, lamps or tangents has Y up already.
Mesh build_mesh(ModelData model, Up up);

double surface_area(std::span<const Vertex> vertices, std::span<const uint32_t> indices);

} // namespace models
