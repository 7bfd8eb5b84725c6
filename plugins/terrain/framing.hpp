// Places a camera that the scene has not.
#pragma once

#include "land.hpp"

#include <diorama/services/guide.h>

namespace terrain {

/// Changes only what has not been chosen. `from` is the camera's azimuth and elevation, in degrees,
/// as the land sees it.
void frame_land(const Land& land, glm::dvec2 from, dio_viewpoint& viewpoint);

/// For land of noise in a sea: looks from the water past the origin to the mountains.
void frame_landing(const Land& land, dio_viewpoint& viewpoint);

} // namespace terrain
