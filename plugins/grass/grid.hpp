// The world's division into tiles, which are streamed, and plots, which are culled and simulated.
#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

namespace grass {

inline constexpr double plot_size = 4; ///< Metres.
inline constexpr int plots_per_tile = 4;
inline constexpr double tile_size = plot_size * plots_per_tile;

/// The square of a grid that holds a point.
inline glm::ivec2 cell_at(glm::dvec2 point, double cell_size) {
    constexpr double last_cell = 1e8;
    return glm::clamp(glm::floor(point / cell_size), -last_cell, last_cell);
}

/// A cell's place in a square window that slides over the grid without moving its contents.
inline glm::ivec2 wrap(glm::ivec2 cell, int side) {
    return (cell % side + side) % side;
}

inline int wrapped_index(glm::ivec2 cell, int side) {
    const glm::ivec2 place = wrap(cell, side);
    return place.y * side + place.x;
}

/// The side of a window in which no two cells within `radius` of a point share a place.
inline int window_side(double radius, double cell_size) {
    return static_cast<int>(2 * radius / cell_size) + 2;
}

inline glm::ivec2 tile_of(glm::ivec2 plot) {
    return (plot - wrap(plot, plots_per_tile)) / plots_per_tile;
}

/// Calls `visit(cell, distance)` for each cell that comes within `radius` of `center`.
template <class Visit>
void for_cells_near(glm::dvec2 center, double radius, double cell_size, Visit visit) {
    const glm::ivec2 first = cell_at(center - radius, cell_size);
    const glm::ivec2 last = cell_at(center + radius, cell_size);
    for (int z = first.y; z <= last.y; ++z) {
        for (int x = first.x; x <= last.x; ++x) {
            const glm::dvec2 corner = glm::dvec2(x, z) * cell_size;
            const double distance =
                glm::distance(center, glm::clamp(center, corner, corner + cell_size));
            if (distance <= radius) visit(glm::ivec2(x, z), distance);
        }
    }
}

} // namespace grass
