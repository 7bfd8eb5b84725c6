// What a raster's coordinates and heights mean.
#pragma once

#include "mosaic.hpp"

#include <diorama/map.h>

namespace rasters {

/// Adds to the map's warning.
void remark(dio_map& map, const std::string& words);

/// Fills in the extent, the edges and the places, as far as the files tell them.
void place(const Mosaic& mosaic, dio_map& map);

/// Fills in the unit of the heights.
void find_unit(GDALDataset& dataset, dio_map& map);

} // namespace rasters
