// The plugin's parameters.
#pragma once

#include "heightmap_file.hpp"
#include "land.hpp"

namespace terrain {

struct Settings {
    HeightmapFile heightmap;
    LandPlan land; ///< Without its heightmap, seed and sea.
    std::optional<float> sea_level;
    Palette palette;
    dio::Path color_map;
    dio::Path detail_map;
    double detail_size = 4;

    void declare(dio::Params& params);
};

} // namespace terrain
