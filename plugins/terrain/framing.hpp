// Fits the camera to a real land.
#pragma once

#include "land.hpp"

#include <diorama/services/guide.h>

namespace terrain {

/// Changes only what has not been chosen. `from` is the camera's azimuth and elevation, in degrees,
/// as the land sees it.
void frame_land(const Land& land, glm::dvec2 from, dio_viewpoint& viewpoint);

} // namespace terrain
