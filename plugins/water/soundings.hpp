// What waves need to know of the bed, on square tiles. A texel depends only on the land within a
// tile's margin of it, so it is the same whichever tile it is worked out in.
#pragma once

#include <diorama/grid.hpp>

#include <glm/ext/vector_int2_sized.hpp>
#include <glm/vec4.hpp>

#include <functional>

namespace water {

constexpr int sounding_side = 64;  ///< Texels.
constexpr float open_depth = 1000; ///< Metres, where there is no bed.

using Soundings = dio::Grid<glm::vec4>;
using DepthAt = std::function<double(glm::dvec2)>;

/// The depth; the square of the seconds that a wave takes from there to the shore, which is
/// negative on land and changes evenly over a beach; and how near the shore is, from 0 to 1.
Soundings sound_shore(glm::i64vec2 tile, double spacing, const DepthAt& depth_at);
constexpr glm::vec4 no_shore{open_depth, 0, 0, 0};

/// The depth; how open the water is all round, from 0 to 1; and in x and z, how much more open it
/// is that way. So it serves any wind.
Soundings sound_shelter(glm::i64vec2 tile, double spacing, const DepthAt& depth_at);
constexpr glm::vec4 no_shelter{open_depth, 1, 0, 0};

} // namespace water
