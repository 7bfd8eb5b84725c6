// A grid of heights, and the smooth surface through them.
#pragma once

#include "georeference.hpp"

#include <diorama/grid.hpp>

#include <glm/vec4.hpp>

#include <optional>

namespace terrain {

/// Rows run from north to south.
using Grid = dio::Grid<float>;

/// What a file says of its land, beyond the heights.
struct Provenance {
    std::optional<glm::dvec2> extent;  ///< Metres from the first sample to the last.
    std::optional<Georeference> place; ///< From edge to edge: half a cell further each way.
    glm::dvec4 edges{0};               ///< As in dio_map.
    bool is_real = false; ///< It is taken for a real land, unless the scene says otherwise.
    bool is_extent_guessed = false;
};

class Heightmap {
public:
    enum class Unit {
        shade, ///< From 0 for black to 1 for white.
        metre
    };

    /// The grid has at least two samples each way, all finite.
    Heightmap(Grid grid, Unit unit, Provenance provenance = {});

    /// The Catmull-Rom surface, from (0, 0) at the first sample to (1, 1) at the last.
    float at(glm::dvec2 place) const;
    /// The height, and its rise for each cell to the east and to the south.
    glm::vec3 with_slope_at(glm::dvec2 place) const;

    glm::ivec2 size() const { return grid_.size; }
    Unit unit() const { return unit_; }
    const Grid& grid() const { return grid_; }
    const Provenance& provenance() const { return provenance_; }
    std::optional<glm::dvec2> extent() const { return provenance_.extent; }
    float lowest() const { return lowest_; }
    float highest() const { return highest_; }
    /// Between two neighbouring samples.
    float largest_step() const { return largest_step_; }

private:
    Grid grid_;
    Unit unit_;
    Provenance provenance_;
    float lowest_;
    float highest_;
    float largest_step_ = 0;
};

} // namespace terrain
