// The sea in a survey: a plain at exactly 0 m, voids along a coast, or depths.
#pragma once

#include "heightmap.hpp"

namespace terrain {

/// Puts at 0 m the voids that reach the edge and lie along low land.
void flood_coastal_voids(Grid& grid);

class Sea {
public:
    Sea() = default;
    explicit Sea(const Grid& heights);

    explicit operator bool() const { return !offshore_.cells.empty(); }
    /// The survey has no depths for it.
    bool is_flat() const { return is_flat_; }

    /// Cells from the coast, up to 40: positive at sea. `place` is as for Heightmap::at.
    float offshore(glm::vec2 place) const;

private:
    dio::Grid<int8_t> offshore_; ///< In thirds of a cell.
    bool is_flat_ = false;
};

} // namespace terrain
