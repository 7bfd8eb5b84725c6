// A glTF primitive as its file has it, before any node has placed it.
#pragma once

#include "accessors.hpp"
#include "model_data.hpp"

namespace models::gltf {

struct MorphTarget {
    Numbers positions;
    Numbers normals;
    Numbers tangents;
};

/// Every array is empty or has an item for each position, and every index is in range.
struct Shape {
    Topology topology = Topology::triangles;
    std::vector<uint32_t> indices; ///< Of a plain list, whatever strip, fan or loop the file has.
    Numbers positions;
    Numbers normals;
    Numbers tangents;
    Numbers colors;
    std::array<Numbers, 2> uvs;
    std::vector<Numbers> joints; ///< Four to a set.
    std::vector<Numbers> weights;
    std::vector<MorphTarget> targets;
};

/// `uv_sets` are the two that its material uses. Without positions, it has no indices.
Shape read_shape(Document& document, size_t mesh, size_t primitive, std::array<size_t, 2> uv_sets);

} // namespace models::gltf
