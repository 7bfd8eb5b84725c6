#include "web_tiles.hpp"

#include "restoration.hpp"

#include <diorama/image.hpp>

#include <fmt/format.h>
#include <glm/trigonometric.hpp>

#include <cmath>
#include <filesystem>
#include <map>
#include <numbers>
#include <regex>

namespace terrain {
namespace {

namespace fs = std::filesystem;

glm::ivec4 bytes_at(const dio_image& image, glm::ivec2 cell) {
    return dio::to_bytes(dio::texel(image, cell));
}

float metres_in(glm::ivec4 bytes, Encoding encoding) {
    const double code = bytes.r << 16 | bytes.g << 8 | bytes.b;
    const double metres = encoding == Encoding::terrarium ? code / 256 - 32768 : code / 10 - 10000;
    return bytes.a == 0 || code == 0 ? NAN : metres_or_void(static_cast<float>(metres));
}

/// Heights must be those of the Earth, and carry on smoothly where the red steps. A picture's
/// leap there.
bool reads_as_land(const dio_image& image, Encoding encoding, bool is_named_as_tile) {
    const bool is_terrarium = encoding == Encoding::terrarium;
    const float red_step = is_terrarium ? 256 : 6553.6f;
    double earthly = 0;
    double grey = 0;
    double shown = 0;
    double red_steps = 0;
    double smooth_steps = 0;
    dio::for_each_cell({image.width - 1, image.height}, [&](glm::ivec2 cell) {
        const glm::ivec4 here = bytes_at(image, cell);
        const glm::ivec4 next = bytes_at(image, cell + glm::ivec2(1, 0));
        if (here.a == 0 || here == glm::ivec4(0, 0, 0, 255)) return;
        const float metres = metres_in(here, encoding);
        ++shown;
        // Red is 0 only in Terrain-RGB's deep sea, but in any picture of blues and greens.
        earthly += metres < 9000 && (here.r > 0 || is_named_as_tile) ? 1 : 0;
        grey += here.r == here.g && here.g == here.b ? 1 : 0;
        if (here.r == next.r) return;
        ++red_steps;
        smooth_steps += std::abs(metres_in(next, encoding) - metres) < 0.6f * red_step ? 1 : 0;
    });
    return earthly > 0.95 * shown && grey < 0.5 * shown &&
           (is_named_as_tile || smooth_steps >= 0.6 * red_steps);
}

using TileFiles = std::vector<std::pair<glm::ivec2, std::string>>;

/// The deepest zoom in a folder, and its tiles.
std::pair<int, TileFiles> deepest_tiles(const dio::Path& folder) {
    constexpr int most_files = 100'000;
    std::map<int, TileFiles> zooms;
    int files = 0;
    for (const fs::path& file : fs::recursive_directory_iterator(
             folder.path, fs::directory_options::skip_permission_denied)) {
        if (++files > most_files) refuse(folder, fmt::format("holds over {} files", most_files));
        if (const std::optional<WebTile> tile = tile_named(file);
            tile && !file.filename().string().starts_with('.'))
            zooms[tile->zoom].emplace_back(tile->index, file);
    }
    if (zooms.empty())
        refuse(folder, "is a folder with no elevation files, and no tiles named like "
                       "11_385_803.png or 11/385/803.png");
    std::ranges::sort(zooms.rbegin()->second, {}, &TileFiles::value_type::second);
    return *zooms.rbegin();
}

} // namespace

std::optional<WebTile> tile_named(const std::string& path) {
    static const std::regex pattern(
        R"((?:^|\D)(\d{1,2})[-_/.](\d{1,8})[-_/.](\d{1,8})(@\dx)?\.(png|pngraw|webp)$)",
        std::regex::icase);
    constexpr int deepest_zoom = 24;
    std::smatch words;
    if (!std::regex_search(path, words, pattern)) return std::nullopt;
    const WebTile tile{std::stoi(words[1]), {std::stoi(words[2]), std::stoi(words[3])}};
    const bool exists =
        tile.zoom <= deepest_zoom && std::max(tile.index.x, tile.index.y) < 1 << tile.zoom;
    return exists ? std::optional(tile) : std::nullopt;
}

Georeference place_of(WebTile tile, glm::ivec2 count) {
    return Georeference([&](glm::dvec2 point) {
        const glm::dvec2 turns =
            (glm::dvec2(tile.index) + point * glm::dvec2(count)) / std::ldexp(1.0, tile.zoom) - 0.5;
        return glm::dvec2(glm::degrees(std::atan(std::sinh(-2 * std::numbers::pi * turns.y))),
                          360 * turns.x);
    });
}

std::optional<Encoding> colour_encoding(const dio_image& image, const HeightmapFile& source) {
    const bool has_colours = image.channels >= 3 && image.type == DIO_SAMPLE_UINT8;
    if (source.encoding > Encoding::metres) {
        if (!has_colours)
            refuse(source.file, "is not 8-bit RGB, as that encoding is; leave encoding out");
        return source.encoding;
    }
    if (!has_colours || source.encoding != Encoding::automatic) return std::nullopt;
    for (const Encoding encoding : {Encoding::terrarium, Encoding::terrain_rgb})
        if (reads_as_land(image, encoding, tile_named(source.file.path).has_value()))
            return encoding;
    return std::nullopt;
}

void decode_colours(const dio_image& image, Encoding encoding, glm::ivec2 corner, Grid& grid) {
    dio::for_each_cell({image.width, image.height}, [&](glm::ivec2 cell) {
        grid[corner + cell] = metres_in(bytes_at(image, cell), encoding);
    });
}

Heightmap read_web_tiles(dio::Host host, const HeightmapFile& source, const Warn& warn) {
    auto [zoom, files] = deepest_tiles(source.file);
    glm::ivec2 low(INT32_MAX);
    glm::ivec2 high(0);
    for (const auto& [index, file] : files) {
        low = glm::min(low, index);
        high = glm::max(high, index);
    }
    const glm::ivec2 count = high - low + 1;
    if (1.0 * count.x * count.y > 10.0 * static_cast<double>(files.size()))
        refuse(source.file, "has tiles that are not adjacent: they cover under a tenth of the "
                            "rectangle round them");

    const int side = host.image({files.front().second, source.file.place})->width;
    int shrinking = 1;
    while (shrinking < side &&
           1.0 * std::max(count.x, count.y) * side / shrinking > largest_heightmap)
        shrinking *= 2;
    const int kept = (side + shrinking - 1) / shrinking;
    check_size(source.file, glm::dvec2(count) * (1.0 * kept));
    if (shrinking > 1)
        warn(about(source.file,
                   fmt::format("is read at 1/{} of its size; take fewer tiles for more detail",
                               shrinking)));

    Grid grid(count * kept, NAN);
    for (const auto& [index, file] : files) {
        HeightmapFile one = source;
        one.file.path = file;
        const dio::Image image = host.image(one.file);
        const std::optional<Encoding> encoding = colour_encoding(*image.get(), one);
        if (!encoding)
            refuse(
                one.file,
                R"(is no tile of elevation that is known; set encoding to "terrarium" or "terrain-rgb")");
        if (image->width != side || image->height != side)
            refuse(one.file,
                   fmt::format("is not {0} x {0} pixels, as the first tile is wide", side));
        Grid tile(glm::ivec2{side});
        decode_colours(*image.get(), *encoding, {0, 0}, tile);
        while (tile.size.x > kept)
            tile = shrink(tile);
        const glm::ivec2 corner = (index - low) * kept;
        dio::for_each_cell(tile.size, [&](glm::ivec2 cell) { grid[corner + cell] = tile[cell]; });
    }
    return from_metres(std::move(grid), source,
                       real_land(count * kept, place_of({zoom, low}, count)));
}

} // namespace terrain
