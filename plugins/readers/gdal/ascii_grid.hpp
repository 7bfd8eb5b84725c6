// GDAL reads a word that is no number in an ESRI ASCII grid as 0, and ignores values that are left
// over, so a grid is checked before it is opened.
#pragma once

#include <filesystem>

namespace rasters {

/// Throws a dio::InputError that names the line.
void check_ascii_grid(const std::filesystem::path& file);

} // namespace rasters
