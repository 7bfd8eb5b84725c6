// Elevation as web maps serve it: squares of Mercator's projection, with heights in their colours.
#pragma once

#include "heightmap_source.hpp"

#include <diorama/host.hpp>

namespace terrain {

struct WebTile {
    int zoom;
    glm::ivec2 index;
};

/// From a path that ends like "11_385_803.png" or "11/385/803@2x.png".
std::optional<WebTile> tile_named(const std::string& path);

/// Of a rectangle of tiles, from its north-west one.
Georeference place_of(WebTile tile, glm::ivec2 count = {1, 1});

/// Terrarium or Terrain-RGB, if the scene says so or the image is evidently one.
std::optional<Encoding> colour_encoding(const dio_image& image, const HeightmapFile& source);

/// Writes metres into a part of the grid. What is transparent is a void.
void decode_colours(const dio_image& image, Encoding encoding, glm::ivec2 corner, Grid& grid);

/// Joins the tiles in a folder, and in the folders within it.
Heightmap read_web_tiles(dio::Host host, const HeightmapFile& source, const Warn& warn);

} // namespace terrain
