// Heightmaps without a header: .r16, .raw, .r32 and .hgt.
#pragma once

#include "heightmap_source.hpp"

namespace terrain {

bool is_raw(const std::string& path);
Heightmap read_raw(const HeightmapFile& source, const Warn& warn);

/// The metres that an SRTM tile spans, east by south, if its name is like "N57E011.hgt".
std::optional<glm::dvec2> srtm_extent(const std::string& path);

} // namespace terrain
