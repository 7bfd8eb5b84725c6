#include "settings.hpp"

namespace terrain {

void Settings::declare(dio::Params& params) {
    declare_shape(params);
    declare_look(params);
    params.add("site", land.sites, "Discs and paths to flatten, each over those before it")
        .range(0, 1024);
}

void Settings::declare_shape(dio::Params& params) {
    constexpr double tallest = 12000;
    params.add("heightmap", heightmap.file,
               "An elevation file, a folder of tiles, an image or a raw file; without one, endless "
               "islands");
    params
        .add("landform", land.landform,
             "Without a heightmap: islands in a sea, or mountain ranges and valleys with lakes")
        .choices("islands|mainland");
    params.add("encoding", heightmap.encoding, "What its samples mean; grey is from black to white")
        .choices("auto|grey|metres|terrain-rgb|terrarium");
    params
        .add("height_unit", heightmap.height_unit,
             "Metres in one unit of its heights, such as 0.3048; default: what the file says")
        .unit("m")
        .range(1e-4, 1e4);
    params.add("exaggeration", land.exaggeration, "Multiplies all heights").range(0.01, 100);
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
             "sea floor and peaks (default: -30 to 190; a mainland's: -60 to 2600)")
        .unit("m")
        .range(-tallest, tallest);
    params.add("auto_levels", land.auto_levels,
               "Stretches a grey map that is nearly black to fill height_range");
    params
        .add("raw_type", heightmap.raw_type,
             "A raw file's samples; auto takes what fits and looks like land")
        .choices("auto|uint8|uint16|int16|float32");
    params.add("raw_size", heightmap.raw_size, "Columns and rows of a raw file; default: square")
        .range(2, largest_heightmap);
    params.add("byte_order", heightmap.byte_order, "Of a raw file; auto takes the smoother")
        .choices("auto|little|big");
    params
        .add("edge", land.edge,
             "How land of a given size ends; auto is a shore if it has a sea, or a plinth for a "
             "real land")
        .choices("auto|cut|shore|plinth");
    params
        .add("sea_level", sea_level,
             "Where the beaches are, and what islands rise from; without it they rise from 0, and "
             "the beaches follow the sea")
        .unit("m")
        .range(-tallest, tallest);
    params
        .add("island_size", land.island_size,
             "Width of a large island or a mountain range; default: to suit its height")
        .unit("m")
        .range(20, 1e5);
    params.add("snow_line", land.snow_line, "Where snow begins; default: near the top of tall land")
        .unit("m")
        .range(-tallest, tallest);
}

void Settings::declare_look(dio::Params& params) {
    params
        .add("cover", look,
             "What covers a heightmap; without it, auto for a survey and otherwise classic, as on "
             "the islands")
        .choices("classic|auto|arid|temperate|alpine|heights");
    params
        .add("relief", land.relief,
             "The strength of gullies and crags that are finer than a real land's samples")
        .range(0, 3);
    params.add("sea", land.sea,
               "Whether a real land's sea is drawn; without it, if it is flat at 0 m");
    params.add("land_shadow", land_shadow, "A real land casts its own shadow, at any distance");
    params.add("contours", contours, "The interval of contour lines, in true metres")
        .unit("m")
        .range(0.01, 10000);
    params
        .add("seen_from", seen_from,
             "Azimuth and elevation of a camera that frames a real land, as one without a position "
             "does")
        .unit("degrees")
        .range(-360, 360);

    params.add("grass_color", palette.grass, "Lush grass").color();
    params.add("dry_grass_color", palette.dry_grass, "Grass on dunes, heights and dry patches")
        .color();
    params.add("earth_color", palette.earth, "Bare sites").color();
    params.add("sand_color", palette.sand, "Beaches and the sea bed").color();
    params.add("rock_color", palette.rock, "Cliffs and peaks").color();
    params.add("snow_color", palette.snow, "Snow").color();

    params.add("color_map", color_map,
               "An image laid over `size`, or where it belongs if it is georeferenced, in place of "
               "the colours above");
    params.add("detail_map", detail_map,
               "Tiled over the colour map, to which mid grey adds nothing");
    params.add("detail_size", detail_size, "Width of one tile of the detail map")
        .unit("m")
        .range(0.01, 10000);
}

} // namespace terrain
