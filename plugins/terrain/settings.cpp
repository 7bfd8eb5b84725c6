#include "settings.hpp"

namespace terrain {

void Settings::declare(dio::Params& params) {
    constexpr double tallest = 12000;
    params.add("heightmap", heightmap.file,
               "An image, or an .r16, .raw, .r32 or .hgt file; without one, endless islands");
    params
        .add("size", land.size,
             "East by south, round the origin; default: what the file says, or 1 m a sample")
        .unit("m")
        .range(1, 1e6);
    params.add("fit", land.fit, "Scales a heightmap's size, so that its longer side is this")
        .unit("m")
        .range(1, 1e6);
    params
        .add("height_range", land.height_range,
             "Heights of black and white (default: 0 to a tenth of the size), or of the islands' "
             "sea floor and peaks (default: -30 to 190)")
        .unit("m")
        .range(-tallest, tallest);
    params.add("raw_size", heightmap.raw_size, "Columns and rows of a raw file; default: square")
        .range(2, largest_heightmap);
    params.add("byte_order", heightmap.byte_order, "Of a raw file; auto takes the smoother")
        .choices("auto|little|big");
    params.add("edge", land.edge, "How land of a given size ends; auto is a shore if it has a sea")
        .choices("auto|cut|shore");
    params
        .add("sea_level", sea_level,
             "Where the beaches are, and what islands rise from; without it they rise from 0, and "
             "the beaches follow the sea")
        .unit("m")
        .range(-tallest, tallest);
    params
        .add("island_size", land.island_size,
             "Width of a large island; default: to suit its height")
        .unit("m")
        .range(20, 1e5);
    params.add("snow_line", land.snow_line, "Where snow begins; default: near the top of tall land")
        .unit("m")
        .range(-tallest, tallest);

    params.add("grass_color", palette.grass, "Lush grass").color();
    params.add("dry_grass_color", palette.dry_grass, "Grass on dunes, heights and dry patches")
        .color();
    params.add("earth_color", palette.earth, "Bare sites").color();
    params.add("sand_color", palette.sand, "Beaches and the sea bed").color();
    params.add("rock_color", palette.rock, "Cliffs and peaks").color();
    params.add("snow_color", palette.snow, "Snow").color();

    params.add("color_map", color_map, "An image laid over `size`, in place of the colours above");
    params.add("detail_map", detail_map,
               "Tiled over the colour map, to which mid grey adds nothing");
    params.add("detail_size", detail_size, "Width of one tile of the detail map")
        .unit("m")
        .range(0.01, 10000);

    params.add("site", land.sites, "Discs and paths to flatten, each over those before it")
        .range(0, 1024);
}

} // namespace terrain
