// Normals for faces that have none.
#pragma once

#include "model_data.hpp"

namespace models {

struct MadeNormals {
    std::vector<glm::vec3> normals;
    /// For each index of each primitive: one of `normals`, or `absent` if the vertex has its own.
    /// Empty for a primitive that needs none.
    std::vector<std::vector<uint32_t>> of_corners;
};

/// For each corner of a triangle that lacks one: the mean of the faces that meet there, weighted by
/// their angles (Thürmer and Wüthrich 1998). The primitives must have weld numbers.
MadeNormals generate_normals(std::span<const Primitive> primitives);

} // namespace models
