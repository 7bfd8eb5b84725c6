#include "heightmap_image.hpp"

#include "restoration.hpp"
#include "web_tiles.hpp"

#include <diorama/image.hpp>

#include <glm/gtc/type_ptr.hpp>

#include <cmath>

namespace terrain {

Heightmap from_shades(Grid grid, float white, const HeightmapFile& source, Provenance provenance) {
    if (white == UINT8_MAX) remove_terraces(grid, 1.0f / UINT8_MAX);
    provenance.is_real = source.encoding == Encoding::metres;
    if (!provenance.is_real)
        return {std::move(grid), Heightmap::Unit::shade, std::move(provenance)};
    // No land is so high, so the upper half is below the sea, unless the unit is a smaller one.
    const bool is_signed = white == UINT16_MAX && source.height_unit.value_or(1) == 1;
    for (float& value : grid.cells) {
        value = white == UINT8_MAX ? value * white : std::round(value * white);
        if (is_signed && value > INT16_MAX) value = metres_or_void(value - 65536);
    }
    return from_metres(std::move(grid), source, std::move(provenance));
}

Heightmap from_image(const dio_image& image, const HeightmapFile& source, const Warn& warn,
                     std::optional<Provenance> provenance) {
    const glm::ivec2 size(image.width, image.height);
    check_size(source.file, size);
    Grid grid(size);
    if (const std::optional<Encoding> encoding = colour_encoding(image, source)) {
        decode_colours(image, *encoding, {0, 0}, grid);
        const std::optional<WebTile> tile = tile_named(source.file.path);
        return from_metres(
            std::move(grid), source,
            provenance ? *std::move(provenance)
                       : real_land(size, tile ? std::optional(place_of(*tile)) : std::nullopt));
    }

    size_t colored = 0;
    dio::for_each_cell(size, [&](glm::ivec2 cell) {
        const glm::vec3 pixel = dio::texel(image, cell);
        const glm::vec2 tinge(pixel.r - pixel.g, pixel.b - pixel.g);
        grid[cell] = metres_or_void(pixel.g + (tinge.x + tinge.y) / 3);
        colored += std::abs(tinge.x) + std::abs(tinge.y) > 0.1f ? 1 : 0;
    });
    if (colored > grid.cells.size() / 100 && source.encoding == Encoding::automatic)
        warn(about(
            source.file,
            R"(is in colour, and its brightness is taken as the height; set encoding to "terrarium", "terrain-rgb" or "grey")"));

    if (image.type == DIO_SAMPLE_FLOAT32)
        return from_floats(std::move(grid), source, std::move(provenance).value_or(Provenance{}));
    return from_shades(std::move(grid), image.type == DIO_SAMPLE_UINT8 ? UINT8_MAX : UINT16_MAX,
                       source, std::move(provenance).value_or(Provenance{}));
}

Heightmap from_map(const dio::Map& map, HeightmapFile source, const Warn& warn) {
    if (map->remark[0] != '\0' && !source.height_unit) warn(about(source.file, map->remark));
    Provenance provenance =
        real_land({map->width, map->height},
                  map->is_placed != 0 ? std::optional(Georeference(map.header())) : std::nullopt,
                  glm::make_vec2(map->extent));
    provenance.edges = glm::make_vec4(map->edges);
    if (map.has_heights() && source.height_unit && map->unit > 0)
        *source.height_unit /= static_cast<float>(map->unit);
    if (map.has_heights() && provenance.extent && source.encoding == Encoding::automatic)
        source.encoding = Encoding::metres;
    return from_image(map.image(), source, warn, std::move(provenance));
}

} // namespace terrain
