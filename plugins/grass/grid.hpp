// The world's division into tiles, which are streamed, and plots, which are culled and simulated.
#pragma once

#include <diorama/sliding_window.hpp>

namespace grass {

using dio::for_cells_near;

inline constexpr double plot_size = 4; ///< Metres.
inline constexpr int plots_per_tile = 4;
inline constexpr double tile_size = plot_size * plots_per_tile;

/// Which of its tile's plots a plot is.
inline glm::ivec2 place_in_tile(glm::ivec2 plot) {
    return dio::wrapped_cell(plot, plots_per_tile);
}

inline glm::ivec2 tile_of(glm::ivec2 plot) {
    return (plot - place_in_tile(plot)) / plots_per_tile;
}

} // namespace grass
