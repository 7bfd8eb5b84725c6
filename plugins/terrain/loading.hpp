// Chooses how a heightmap's file is read.
#pragma once

#include "heightmap_source.hpp"

#include <diorama/host.hpp>

#include <memory>

namespace terrain {

/// Null if there is no file.
std::shared_ptr<const Heightmap> load_heightmap(dio::Host host, const HeightmapFile& source);

} // namespace terrain
