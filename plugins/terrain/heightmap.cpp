#include "heightmap.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace terrain {
namespace {

struct Cubic {
    float from;
    float leaving;
    float square;
    float cube;

    float at(float t) const { return from + t * (leaving + t * (square + t * cube)); }
    float slope_at(float t) const { return leaving + t * (2 * square + 3 * t * cube); }
};

/// The spline between the middle two of four samples round `index`, on a line of `count`. Past its
/// ends the line is carried straight on, so that a slope stays a slope up to the edge.
template <class Sample>
Cubic spline(int index, int count, Sample sample) {
    const float from = sample(index);
    const float to = sample(index + 1);
    const float step = to - from;
    const float leaving = index > 0 ? (to - sample(index - 1)) / 2 : step;
    const float arriving = index + 2 < count ? (sample(index + 2) - from) / 2 : step;
    return {from, leaving, 3 * step - 2 * leaving - arriving, leaving + arriving - 2 * step};
}

Cubic along_row(const Grid& grid, int column, int y) {
    return spline(column, grid.size.x, [row = grid.row(y)](int x) { return row[x]; });
}

/// The cell that a place is in, and how far across it.
std::pair<glm::ivec2, glm::vec2> locate(const Grid& grid, glm::dvec2 place) {
    const glm::dvec2 point = glm::clamp(place, 0.0, 1.0) * glm::dvec2(grid.size - 1);
    const glm::ivec2 cell = glm::min(glm::ivec2(point), grid.size - 2);
    return {cell, point - glm::dvec2(cell)};
}

} // namespace

Heightmap::Heightmap(Grid grid, Unit unit, Provenance provenance)
    : grid_(std::move(grid)), unit_(unit), provenance_(std::move(provenance)),
      lowest_(grid_.cells.front()), highest_(lowest_) {
    for (int y = 0; y < grid_.size.y; ++y) {
        const float* row = grid_.row(y);
        const float* above = grid_.row(std::max(y - 1, 0));
        for (int x = 0; x < grid_.size.x; ++x) {
            lowest_ = std::min(lowest_, row[x]);
            highest_ = std::max(highest_, row[x]);
            const float across = std::abs(row[x] - row[std::max(x - 1, 0)]);
            largest_step_ = std::max(largest_step_, std::max(across, std::abs(row[x] - above[x])));
        }
    }
}

float Heightmap::at(glm::dvec2 place) const {
    const auto [cell, within] = locate(grid_, place);
    const auto in_row = [&, x = cell.x, t = within.x](int y) {
        return along_row(grid_, x, y).at(t);
    };
    // The spline overshoots beside a cliff.
    return std::clamp(spline(cell.y, grid_.size.y, in_row).at(within.y), lowest_, highest_);
}

glm::vec3 Heightmap::with_slope_at(glm::dvec2 place) const {
    const auto [cell, within] = locate(grid_, place);
    const int top = cell.y - 1;
    std::array<glm::vec2, 4> rows{};
    for (int y = std::max(top, 0); y < std::min(top + 4, grid_.size.y); ++y) {
        const Cubic row = along_row(grid_, cell.x, y);
        rows[y - top] = {row.at(within.x), row.slope_at(within.x)};
    }
    const Cubic down = spline(cell.y, grid_.size.y, [&](int y) { return rows[y - top].x; });
    const Cubic rises = spline(cell.y, grid_.size.y, [&](int y) { return rows[y - top].y; });
    return {down.at(within.y), rises.at(within.y), down.slope_at(within.y)};
}

} // namespace terrain
