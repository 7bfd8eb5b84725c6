// How low a mesh reaches, seen from below: the shape that the `bodies` service gives.
#pragma once

#include "mesh.hpp"

#include <diorama/services/bodies.h>

#include <functional>

namespace models {

struct Underside {
    std::array<float, size_t{DIO_UNDERSIDE_SIDE} * DIO_UNDERSIDE_SIDE> cells{};
    glm::vec3 half_size{1}; ///< Of its box, which is never flat.
    uint32_t digest = 0;
};

/// Of the pieces for which `is_solid` holds.
Underside underside_of(const Mesh& mesh, const std::function<bool(const Piece&)>& is_solid);

} // namespace models
