// A model as a reader hands it over, whatever its format: in the file's own units and axes.
#pragma once

#include "material.hpp"

#include <algorithm>
#include <cstdint>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace models {

/// In place of an index or a number.
constexpr uint32_t absent = UINT32_MAX;

enum class Topology { triangles, lines, points };

/// The indices that one triangle, line or point takes.
constexpr size_t corner_count(Topology topology) {
    return topology == Topology::triangles ? 3 : topology == Topology::lines ? 2 : 1;
}

/// Geometry of one material in one part. Any array but `indices` and `positions` may be empty.
struct Primitive {
    uint32_t material = 0;
    uint32_t part = 0; ///< See part_number().
    Topology topology = Topology::triangles;
    std::vector<uint32_t> indices;

    // One for each vertex.
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero to have one made.
    std::vector<glm::vec2> uvs;     ///< From the bottom left of an image.
    std::vector<glm::vec3> colors;  ///< Linear.
    /// Vertices of any primitive that have the same number here are one point of the surface, which
    /// a seam has split. Without numbers, each vertex is a point of its own.
    std::vector<uint32_t> welds;

    /// One for each triangle. Made normals blend between triangles of the same number; 0 is flat.
    /// Where there is none, or it is `absent`, they blend unless the triangles meet at a crease.
    std::vector<uint32_t> smoothing;
};

struct ModelData {
    std::string file;                 ///< For messages.
    std::vector<std::string> parts;   ///< The names of those that move by themselves.
    std::set<std::string> part_names; ///< All that the file has.
    std::vector<Primitive> primitives;
    std::vector<Material> materials;
};

/// From 1; or 0, which is the rest of the model, if `name` is none of `parts`.
inline uint32_t part_number(std::span<const std::string> parts, std::string_view name) {
    const auto found = std::find(parts.begin(), parts.end(), name);
    return found == parts.end() ? 0 : static_cast<uint32_t>(found - parts.begin()) + 1;
}

/// Throws dio::InputError if the model is empty, beyond the limits, or refers to what it lacks.
void check_model(const ModelData& model);

} // namespace models
