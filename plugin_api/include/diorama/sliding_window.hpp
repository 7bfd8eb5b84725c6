// Keeps something for each square cell of an endless plane that is near a moving point.
#pragma once

#include <glm/common.hpp>
#include <glm/ext/vector_int2_sized.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace dio {

/// Calls `visit(cell, distance)`, row by row, for each cell that comes within `radius` of `center`.
/// A cell is a glm::i64vec2, and its lowest corner is at `cell * cell_size`.
template <class Visit>
void for_cells_near(glm::dvec2 center, double radius, double cell_size, Visit visit) {
    const auto cell_at = [&](glm::dvec2 point) {
        constexpr double furthest = 0x1p53; // Beyond it, a double cannot tell cells apart.
        return glm::i64vec2(glm::clamp(glm::floor(point / cell_size), -furthest, furthest));
    };
    const glm::i64vec2 first = cell_at(center - radius);
    const glm::i64vec2 last = cell_at(center + radius);
    for (glm::i64vec2 cell = first; cell.y <= last.y; ++cell.y)
        for (cell.x = first.x; cell.x <= last.x; ++cell.x) {
            const glm::dvec2 low = glm::dvec2(cell) * cell_size;
            const double distance = glm::distance(center, glm::clamp(center, low, low + cell_size));
            if (distance <= radius) visit(glm::i64vec2(cell), distance);
        }
}

/// The side of a window in which no two cells within `radius` of a point share a slot.
inline int window_side(double radius, double cell_size) {
    return static_cast<int>(2 * radius / cell_size) + 2;
}

/// A cell's place in a square of `side` that repeats over the plane: from 0 to `side - 1`.
inline glm::ivec2 wrapped_cell(glm::i64vec2 cell, int side) {
    const glm::ivec2 rest = cell % glm::int64{side};
    return {rest.x < 0 ? rest.x + side : rest.x, rest.y < 0 ? rest.y + side : rest.y};
}

/// A square of slots that wraps round, so that it slides without moving or allocating any. A cell
/// keeps its slot until another, a multiple of the side away, claims it.
template <class Slot>
class SlidingWindow {
public:
    /// Without a side it finds nothing, and nothing may be claimed.
    SlidingWindow() = default;
    explicit SlidingWindow(int side)
        : side_(side), slots_(static_cast<size_t>(side) * side), owners_(slots_.size()) {}

    int side() const { return side_; }
    /// Row by row. Those that no cell has claimed are `Slot()`.
    std::span<const Slot> slots() const { return slots_; }

    /// Where in slots() a cell belongs, and so in a buffer that is laid out like them.
    int index(glm::i64vec2 cell) const {
        const glm::ivec2 place = wrapped_cell(cell, side_);
        return place.y * side_ + place.x;
    }

    /// Null unless the cell has its slot.
    const Slot* find(glm::i64vec2 cell) const {
        if (slots_.empty()) return nullptr;
        const int at = index(cell);
        return owners_[at] == cell ? &slots_[at] : nullptr;
    }

    /// The cell's slot, which starts as `Slot()` if the cell did not have it.
    Slot& claim(glm::i64vec2 cell) {
        const int at = index(cell);
        if (owners_[at] && owners_[at] != cell) slots_[at] = Slot();
        owners_[at] = cell;
        return slots_[at];
    }

    /// Takes every slot back from its cell.
    void clear() {
        for (Slot& slot : slots_)
            slot = Slot();
        std::ranges::fill(owners_, std::nullopt);
    }

private:
    int side_ = 0;
    std::vector<Slot> slots_;
    std::vector<std::optional<glm::i64vec2>> owners_;
};

} // namespace dio
