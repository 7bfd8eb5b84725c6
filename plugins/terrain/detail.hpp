// How much of the land's detail each quality and each kind of view gets.
#pragma once

#include "quadtree.hpp"

namespace terrain {

Detail detail_for(const dio::Frame& frame, const dio::View& view);

/// Multiplies the reach. From high over the land few levels of tiles show, so there is room for
/// finer ones.
float far_view_gain(const Land& land, glm::dvec3 eye);

/// See LandPlan.
float mesh_coarseness(const dio::Frame& frame);

/// The tiles to keep: room for a view in every direction at the quality's greatest detail.
int tile_capacity(const dio::Frame& frame, bool is_exact);

} // namespace terrain
