// Geometry as OBJ holds it, in polygons whose corners index each attribute apart.
#pragma once

#include "model_data.hpp"

namespace models {

struct Corner {
    uint32_t position = 0;
    uint32_t uv = absent;
    uint32_t normal = absent;

    bool operator==(const Corner&) const = default;
};

struct Face {
    uint32_t corners = 0;
    uint32_t smoothing = absent;
};

/// All that has one material in one part.
struct Batch {
    uint32_t material = 0;
    uint32_t part = 0;
    std::array<std::vector<Corner>, 3> corners; ///< By Topology: of `faces`, in pairs, and alone.
    std::vector<Face> faces;
    Sides sides = Sides::unknown;
};

struct ObjGeometry {
    std::vector<glm::dvec3> positions;
    std::vector<glm::vec3> colors; ///< sRGB, of the first so many positions; negative for none.
    std::vector<glm::vec2> uvs;
    std::vector<glm::vec3> normals; ///< Of unit length, or zero.
    std::vector<Batch> batches;
};

/// Every index must be absent or in range.
std::vector<Primitive> to_primitives(ObjGeometry geometry);

} // namespace models
