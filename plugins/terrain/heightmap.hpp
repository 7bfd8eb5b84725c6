// A grid of heights, and the smooth surface through them.
#pragma once

#include <diorama/grid.hpp>

#include <optional>

namespace terrain {

/// Rows run from north to south.
using Grid = dio::Grid<float>;

class Heightmap {
public:
    enum class Unit {
        shade, ///< From 0 for black to 1 for white.
        metre
    };

    /// The grid has at least two samples each way, all finite.
    Heightmap(Grid grid, Unit unit, std::optional<glm::dvec2> extent = {});

    /// The Catmull-Rom surface, from (0, 0) at the first sample to (1, 1) at the last.
    float at(glm::dvec2 place) const;

    glm::ivec2 size() const { return grid_.size; }
    Unit unit() const { return unit_; }
    /// In metres, if the file says.
    std::optional<glm::dvec2> extent() const { return extent_; }
    float lowest() const { return lowest_; }
    float highest() const { return highest_; }
    /// Between two neighbouring samples.
    float largest_step() const { return largest_step_; }

private:
    Grid grid_;
    Unit unit_;
    std::optional<glm::dvec2> extent_;
    float lowest_;
    float highest_;
    float largest_step_ = 0;
};

} // namespace terrain
