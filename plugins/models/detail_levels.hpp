// Simpler forms of a mesh for the distance, by meshoptimizer's edge collapses with quadric errors
// (Garland and Heckbert 1997).
#pragma once

#include "mesh.hpp"

namespace models {

struct DetailLevel {
    float error = 0;           ///< About how far the surface has moved, in the mesh's units.
    std::vector<Range> ranges; ///< For each piece of the mesh.
};

struct DetailLevels {
    Geometry geometry;
    std::vector<DetailLevel> levels; ///< From fine to coarse, without the mesh itself.
};

/// `is_cutout` tells, for each material, whether it is made of cards, whose area must be kept.
DetailLevels simplify(const Mesh& mesh, const std::vector<bool>& is_cutout);

} // namespace models
