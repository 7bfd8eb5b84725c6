#include "drainage.hpp"

#include "restoration.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <queue>

namespace terrain {
namespace {

constexpr glm::ivec2 eight_ways[] = {{-1, 0},  {1, 0},  {0, -1}, {0, 1},
                                     {-1, -1}, {1, -1}, {-1, 1}, {1, 1}};

bool is_within(glm::ivec2 cell, glm::ivec2 size) {
    return cell.x >= 0 && cell.y >= 0 && cell.x < size.x && cell.y < size.y;
}

/// Fills each hollow until it spills, by Priority-Flood (Barnes, Lehman and Mulla 2014). Returns
/// the cells from the lowest up.
std::vector<glm::ivec2> fill_hollows(Grid& heights) {
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> shore;
    dio::Grid<uint8_t> is_reached(heights.size);
    const auto reach = [&](glm::ivec2 cell) {
        is_reached[cell] = 1;
        shore.emplace(heights[cell], cell.y * heights.size.x + cell.x);
    };
    dio::for_each_cell(heights.size, [&](glm::ivec2 cell) {
        if (!is_within(cell - 1, heights.size - 2)) reach(cell);
    });

    std::vector<glm::ivec2> order;
    order.reserve(heights.cells.size());
    while (!shore.empty()) {
        const auto [level, index] = shore.top();
        shore.pop();
        order.emplace_back(index % heights.size.x, index / heights.size.x);
        for (const glm::ivec2 way : eight_ways) {
            const glm::ivec2 cell = order.back() + way;
            if (!is_within(cell, heights.size) || is_reached[cell] != 0) continue;
            heights[cell] = std::max(heights[cell], std::nextafter(level + 1e-6f, HUGE_VALF));
            reach(cell);
        }
    }
    return order;
}

/// The cells that drain through each. Water parts among all lower neighbours (Holmgren 1994), so
/// that streams do not follow the grid.
Grid catchments(Grid heights) {
    const std::vector<glm::ivec2> order = fill_hollows(heights);
    Grid cells(heights.size, 1);
    std::for_each(order.rbegin(), order.rend(), [&](glm::ivec2 cell) {
        std::array<float, std::size(eight_ways)> shares{};
        float sum = 0;
        for (size_t way = 0; way < shares.size(); ++way) {
            const glm::ivec2 other = cell + eight_ways[way];
            const float fall = is_within(other, heights.size) ? heights[cell] - heights[other] : 0;
            shares[way] = fall > 0 ? fall * fall * (way < 4 ? 1 : 0.5f) : 0;
            sum += shares[way];
        }
        for (size_t way = 0; way < shares.size(); ++way)
            if (shares[way] > 0) cells[cell + eight_ways[way]] += cells[cell] * (shares[way] / sum);
    });
    return cells;
}

/// Each height less the mean round it, in twice their usual difference. The mean is of a square
/// that is 2^halvings cells wide.
Grid prominence(const Grid& heights, int halvings) {
    Grid mean = shrink(heights);
    for (int done = 1; done < halvings; ++done)
        mean = shrink(mean);
    const float scale = std::ldexp(1.0f, -halvings);
    Grid rise(heights.size);
    double squares = 1e-12;
    dio::for_each_cell(heights.size, [&](glm::ivec2 cell) {
        // Four lookups hide the creases of one.
        const glm::vec2 point = (glm::vec2(cell) + 0.5f) * scale - 0.5f;
        rise[cell] = heights[cell];
        for (const glm::vec2 aside :
             {glm::vec2(-0.5f, -0.25f), {0.25f, -0.5f}, {0.5f, 0.25f}, {-0.25f, 0.5f}})
            rise[cell] -= mean.interpolate(point + aside) / 4;
        squares += rise[cell] * rise[cell];
    });
    const auto usual =
        static_cast<float>(2 * std::sqrt(squares / static_cast<double>(rise.cells.size())));
    for (float& value : rise.cells)
        value = std::clamp(value / usual, -1.5f, 1.5f);
    return rise;
}

} // namespace

dio::Grid<glm::vec3> find_drainage(const Grid& heights) {
    constexpr size_t most_cells = 1'500'000;
    if (heights.cells.size() > most_cells) return find_drainage(shrink(heights));

    Grid wetness = catchments(heights);
    for (float& cells : wetness.cells)
        cells = std::min(std::log2(cells) / 12, 1.0f);
    const Grid near = prominence(heights, 2);
    const Grid far = prominence(heights, 5);
    dio::Grid<glm::vec3> drainage(heights.size);
    dio::for_each_cell(heights.size, [&](glm::ivec2 cell) {
        drainage[cell] = {wetness[cell], near[cell], far[cell]};
    });
    return drainage;
}

} // namespace terrain
