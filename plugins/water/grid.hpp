// Chooses the square patches that cover the water in a view: fine ones round the eye, then rings
// of ever coarser ones. surface.vert places their vertices.
#pragma once

#include "waves.hpp"

#include <diorama/frame.hpp>

namespace water {

constexpr int patch_cells = 4; ///< Along each edge.
constexpr size_t most_patches = 32768;

struct Rectangle {
    glm::dvec2 low;
    glm::dvec2 high;

    bool contains(glm::dvec2 point) const { return glm::clamp(point, low, high) == point; }
};

/// Where the water is, relative to the frame's origin.
struct Extent {
    double level = 0;
    double reach = 0; ///< How far waves move it.
    Rectangle bounds{};
    bool is_sea = false; ///< `bounds` is the horizon.
};

/// A circle of this radius holds 100 x 100 cells.
constexpr double least_fine_cells = 57;

struct GridDetail {
    double cell = 1;                      ///< The finest cells' size, in metres.
    double fine_cells = least_fine_cells; ///< The radius of the finest part, in its cells.
    double ring_cells = 16;               ///< The width of each ring, in its own cells.
    double flat_cell = 1; ///< Cells of this size show no waves, so none larger are needed.
};

/// Cells that follow the waves to within 2 cm, up to `distance` metres from the eye.
GridDetail grid_detail(const Waves::Measures& waves, double distance, double ring_cells);

/// Lattice coordinates count the finest cells from the grid's anchor.
struct Patch {
    glm::vec2 corner; ///< In lattice coordinates.
    float step;       ///< Its cells' size, likewise.
    float range;      ///< Metres from the eye at which it has become the next coarser patch.
    glm::uvec3 stirred_by{0}; ///< A bit for each hull, and for each stretch of a wake; see Hulls.
};

struct Grid {
    glm::vec2 anchor{0}; ///< Relative to the frame's origin.
    float rim = 0;       ///< A sea's vertices at this lattice coordinate go to the horizon.
    std::vector<Patch> patches;
};

/// Refills `grid`. The lattice is fixed to the world, in which the frame's origin is at `origin`.
void choose_patches(const dio::View& view, glm::dvec2 origin, const Extent& extent,
                    const GridDetail& detail, Grid& grid);

} // namespace water
