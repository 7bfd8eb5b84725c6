// Heightmaps from images, and from the maps that readers make.
#pragma once

#include "heightmap_source.hpp"

#include <diorama/map.hpp>

namespace terrain {

/// Of whole numbers that have been divided by `white`.
Heightmap from_shades(Grid grid, float white, const HeightmapFile& source,
                      Provenance provenance = {});

/// `provenance` is what the file says, if it is more than an image.
Heightmap from_image(const dio_image& image, const HeightmapFile& source, const Warn& warn,
                     std::optional<Provenance> provenance = {});

Heightmap from_map(const dio::Map& map, HeightmapFile source, const Warn& warn);

} // namespace terrain
