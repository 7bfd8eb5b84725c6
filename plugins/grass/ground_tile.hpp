// What grass needs to know of one square of the land.
#pragma once

#include "grid.hpp"

#include <diorama/grid.hpp>
#include <diorama/services.hpp>
#include <glm/vec4.hpp>

#include <vector>

namespace grass {

inline constexpr int texels_per_plot = 8;
/// Clumps pull roots a little way out of their plot, so a tile has a margin of one texel.
inline constexpr int tile_margin = 1;
inline constexpr int tile_texels = texels_per_plot * plots_per_tile + 1 + 2 * tile_margin;

/// The heights between which a plot's blades have their roots.
struct RootRange {
    float low = HUGE_VALF;
    float high = -HUGE_VALF;

    bool is_bare() const { return low > high; }
};

class GroundTile {
public:
    /// Any thread.
    GroundTile(glm::ivec2 tile, const dio::Ground& ground);

    /// Measures the land against the water, and finds where roots can be.
    void flood(const dio::Water& water);

    /// For a plot of this tile, after flood().
    RootRange roots(glm::ivec2 plot) const { return roots_[place_in_tile(plot)]; }

    /// Rows of texels: the height, the normal's x and z, and the height above water.
    const std::vector<glm::vec4>& shape() const { return shape_; }
    /// The colour and the fertility.
    const std::vector<glm::vec4>& soil() const { return soil_; }

private:
    glm::dvec2 point(int texel) const;
    RootRange find_roots(glm::ivec2 plot) const;

    glm::ivec2 tile_;
    std::vector<glm::vec4> shape_;
    std::vector<glm::vec4> soil_;
    dio::Grid<RootRange> roots_{glm::ivec2(plots_per_tile)};
};

} // namespace grass
