// The plugin's parameters.
#pragma once

#include "heightmap_source.hpp"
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
    std::optional<Look> look;
    std::optional<float> contours;
    bool land_shadow = true;
    glm::dvec2 seen_from{171, 32};

    void declare(dio::Params& params);

private:
    void declare_shape(dio::Params& params);
    void declare_look(dio::Params& params);
};

} // namespace terrain
