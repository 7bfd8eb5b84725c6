#include "heightmap.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace terrain {
namespace {

/// The spline between the middle two of four samples round `index`, on a line of `count`. Past its
/// ends the line is carried straight on, so that a slope stays a slope up to the edge.
template <class Sample>
float spline(int index, int count, float t, Sample sample) {
    const float from = sample(index);
    const float to = sample(index + 1);
    const float step = to - from;
    const float leaving = index > 0 ? (to - sample(index - 1)) / 2 : step;
    const float arriving = index + 2 < count ? (sample(index + 2) - from) / 2 : step;
    return from + t * (leaving + t * (3 * step - 2 * leaving - arriving +
                                      t * (leaving + arriving - 2 * step)));
}

} // namespace

Heightmap::Heightmap(Grid grid, Unit unit, std::optional<glm::dvec2> extent)
    : grid_(std::move(grid)), unit_(unit), extent_(extent), lowest_(grid_.cells.front()),
      highest_(lowest_) {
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
    const glm::dvec2 point = glm::clamp(place, 0.0, 1.0) * glm::dvec2(grid_.size - 1);
    const glm::ivec2 cell = glm::min(glm::ivec2(point), grid_.size - 2);
    const glm::vec2 within = point - glm::dvec2(cell);
    const float height = spline(cell.y, grid_.size.y, within.y, [&](int y) {
        return spline(cell.x, grid_.size.x, within.x,
                      [row = grid_.row(y)](int x) { return row[x]; });
    });
    return std::clamp(height, lowest_, highest_); // The spline overshoots beside a cliff.
}

} // namespace terrain
