// A rectangle of values, such as an image, a look-up table or a heightmap.
#pragma once

#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include <cstddef>
#include <vector>

namespace dio {

/// Calls `visit(cell)` for every cell of a rectangle, row by row.
template <class Visit>
void for_each_cell(glm::ivec2 size, Visit visit) {
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            visit(glm::ivec2(x, y));
}

/// Indices are not checked.
template <class Value>
struct Grid {
    glm::ivec2 size{0};
    std::vector<Value> cells; ///< Row by row, without gaps.

    Grid() = default;
    explicit Grid(glm::ivec2 extent, const Value& fill = Value())
        : size(extent), cells(static_cast<size_t>(extent.x) * extent.y, fill) {}

    Value* row(int y) { return cells.data() + static_cast<size_t>(y) * size.x; }
    const Value* row(int y) const { return cells.data() + static_cast<size_t>(y) * size.x; }

    Value& operator[](glm::ivec2 cell) { return row(cell.y)[cell.x]; }
    const Value& operator[](glm::ivec2 cell) const { return row(cell.y)[cell.x]; }

    /// The middle of a cell, where the whole grid spans 0 to 1.
    glm::vec2 center(glm::ivec2 cell) const { return (glm::vec2(cell) + 0.5f) / glm::vec2(size); }

    /// Bilinear, where whole numbers are the cells themselves. The edges carry on outwards.
    Value interpolate(glm::vec2 place) const {
        place = glm::clamp(place, glm::vec2(0), glm::vec2(size - 1));
        const glm::ivec2 low(place);
        const glm::ivec2 high = glm::min(low + 1, size - 1);
        const glm::vec2 share = place - glm::vec2(low);
        const auto along = [&](int y) { return glm::mix(row(y)[low.x], row(y)[high.x], share.x); };
        return glm::mix(along(low.y), along(high.y), share.y);
    }

    /// Filters as a linear, clamped texture does.
    Value sample(glm::vec2 uv) const { return interpolate(uv * glm::vec2(size) - 0.5f); }
};

} // namespace dio
