#include "sea.hpp"

#include <algorithm>
#include <cmath>

namespace terrain {
namespace {

/// Calls `visit(index)` for the cells that share a side with one, and returns how many there are.
template <class Visit>
int for_each_neighbour(glm::ivec2 size, int index, Visit visit) {
    const glm::ivec2 cell(index % size.x, index / size.x);
    int count = 0;
    for (const auto& [is_there, step] : {std::pair(cell.x > 0, -1),
                                         {cell.x + 1 < size.x, 1},
                                         {cell.y > 0, -size.x},
                                         {cell.y + 1 < size.y, size.x}}) {
        if (is_there) visit(index + step);
        count += is_there ? 1 : 0;
    }
    return count;
}

/// Calls `visit(indices)` for each connected region of the heights that pass a test.
template <class Test, class Visit>
void for_each_region(const Grid& grid, Test test, Visit visit) {
    std::vector<bool> seen(grid.cells.size());
    std::vector<int> region;
    const auto reach = [&](int index) {
        if (seen[index] || !test(grid.cells[index])) return;
        seen[index] = true;
        region.push_back(index);
    };
    for (int start = 0; start < std::ssize(grid.cells); ++start) {
        reach(start);
        // NOLINTNEXTLINE(modernize-loop-convert): it grows as it is gone through.
        for (size_t next = 0; next < region.size(); ++next)
            for_each_neighbour(grid.size, region[next], reach);
        if (!region.empty()) visit(region);
        region.clear();
    }
}

/// Borgefors's 3-4 chamfer distance, on both sides of where the sign changes.
void measure_from_coast(dio::Grid<int8_t>& grid) {
    for (const int way : {1, -1}) {
        dio::for_each_cell(grid.size, [&](glm::ivec2 cell) {
            if (way < 0) cell = grid.size - 1 - cell;
            const int sign = grid[cell] > 0 ? 1 : -1;
            for (const glm::ivec3 step :
                 {glm::ivec3(-1, 0, 3), {0, -1, 3}, {-1, -1, 4}, {1, -1, 4}}) {
                const glm::ivec2 other = cell + way * glm::ivec2(step);
                if (other != glm::clamp(other, glm::ivec2(0), grid.size - 1)) continue;
                const int beyond = grid[other] * sign;
                const int distance = beyond > 0 ? beyond + step.z : step.z - 2;
                grid[cell] = static_cast<int8_t>(sign * std::min(distance, grid[cell] * sign));
            }
        });
    }
}

} // namespace

void flood_coastal_voids(Grid& grid) {
    constexpr float low_land = 15;
    const auto is_void = [](float height) { return std::isnan(height); };
    if (std::ranges::none_of(grid.cells, is_void)) return;
    for_each_region(grid, is_void, [&](const std::vector<int>& region) {
        int coast = 0;
        int low_coast = 0;
        bool reaches_edge = false;
        for (const int index : region) {
            const int count = for_each_neighbour(grid.size, index, [&](int other) {
                coast += is_void(grid.cells[other]) ? 0 : 1;
                low_coast += std::abs(grid.cells[other]) < low_land ? 1 : 0;
            });
            reaches_edge = reaches_edge || count < 4;
        }
        if (reaches_edge && 2 * low_coast > coast)
            for (const int index : region)
                grid.cells[index] = 0;
    });
}

Sea::Sea(const Grid& heights) {
    const auto zeros = std::ranges::count(heights.cells, 0.0f);
    const auto depths =
        std::ranges::count_if(heights.cells, [](float height) { return height < 0; });
    const size_t least = std::max<size_t>(heights.cells.size() / 1000, 16);
    if (static_cast<size_t>(zeros + depths) < least) return;
    is_flat_ = zeros > depths;
    // Beside a flat sea, a few depths are noise, and many are polders.
    const bool has_polders = is_flat_ && depths > zeros / 10;

    dio::Grid<int8_t> offshore(heights.size, -INT8_MAX);
    bool is_found = false;
    for_each_region(
        heights, [&](float height) { return has_polders ? height == 0 : height <= 0; },
        [&](const std::vector<int>& region) {
            // A cove that the grid has cut off is sea too, but a few cells alone are not.
            if (region.size() < 16) return;
            is_found = is_found || region.size() >= least;
            for (const int index : region)
                offshore.cells[index] = INT8_MAX;
        });
    if (!is_found) return;
    measure_from_coast(offshore);
    offshore_ = std::move(offshore);
}

float Sea::offshore(glm::vec2 place) const {
    const glm::vec2 point = glm::clamp(place, 0.0f, 1.0f) * glm::vec2(offshore_.size - 1);
    const glm::ivec2 cell = glm::min(glm::ivec2(point), offshore_.size - 2);
    const glm::vec2 within = point - glm::vec2(cell);
    const auto along = [&](int y) {
        return glm::mix<float, float>(offshore_[{cell.x, y}], offshore_[{cell.x + 1, y}], within.x);
    };
    return glm::mix(along(cell.y), along(cell.y + 1), within.y) / 3;
}

} // namespace terrain
