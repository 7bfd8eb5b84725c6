// Where water gathers on a land, and what stands above or below its surroundings.
#pragma once

#include "heightmap.hpp"

#include <glm/vec3.hpp>

namespace terrain {

/// At no more than 1.5 million samples. For each:
///   x  wetness, from 0 on a ridge to 1 along a river;
///   y  how far it stands above the land close by, from about -1 to 1;
///   z  the same, against the land further round.
dio::Grid<glm::vec3> find_drainage(const Grid& heights);

} // namespace terrain
