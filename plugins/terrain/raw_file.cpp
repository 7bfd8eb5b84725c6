#include "raw_file.hpp"

#include "heightmap_image.hpp"

#include <diorama/text.hpp>

#include <fmt/format.h>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <filesystem>
#include <fstream>

namespace terrain {
namespace {

struct RawLayout {
    glm::ivec2 size;
    RawType type;
};

int bytes_of(RawType type) {
    return type == RawType::uint8 ? 1 : type == RawType::float32 ? 4 : 2;
}

/// What a file's extension may stand for, the likeliest first.
std::vector<RawType> types_of(const std::string& path) {
    const std::string extension = dio::lower_case(std::filesystem::path(path).extension().string());
    if (extension == ".r16") return {RawType::uint16};
    if (extension == ".r32") return {RawType::float32};
    if (extension == ".hgt") return {RawType::int16};
    if (extension == ".raw")
        return {RawType::uint16, RawType::int16, RawType::uint8, RawType::float32};
    return {};
}

/// All that fit the file's length, the likeliest first.
std::vector<RawLayout> find_layouts(const HeightmapFile& source) {
    std::error_code error;
    const auto bytes = static_cast<double>(std::filesystem::file_size(source.file.path, error));
    if (error) refuse(source.file, "cannot be read: " + error.message());

    const std::vector<RawType> types = source.raw_type == RawType::automatic
                                           ? types_of(source.file.path)
                                           : std::vector{source.raw_type};
    std::vector<RawLayout> layouts;
    for (const RawType type : types) {
        const double samples = bytes / bytes_of(type);
        const glm::dvec2 size =
            glm::round(source.raw_size.value_or(glm::dvec2(std::sqrt(samples))));
        if (size.x * size.y != samples) continue;
        if (layouts.empty()) check_size(source.file, size);
        if (size.x >= 2 && size.x <= largest_heightmap) layouts.push_back({size, type});
    }
    if (!layouts.empty()) return layouts;
    const int each = bytes_of(types.front());
    if (const auto size = source.raw_size)
        refuse(
            source.file,
            fmt::format("has {} bytes, but {} x {} samples of {} bytes need {}; correct raw_size",
                        bytes, size->x, size->y, each, size->x * size->y * each));
    refuse(source.file, fmt::format("has {} bytes, which is no square of {}-byte samples; if it is "
                                    "not cut short, set raw_size = [columns, rows]",
                                    bytes, each));
}

float decode(const char* bytes, RawType type, ByteOrder order) {
    const int count = bytes_of(type);
    uint32_t bits = 0;
    for (int index = 0; index < count; ++index)
        bits = bits << 8U |
               static_cast<uint8_t>(bytes[order == ByteOrder::big ? index : count - 1 - index]);
    switch (type) {
    case RawType::uint8: return static_cast<float>(bits) * (1.0f / 255);
    case RawType::uint16: return static_cast<float>(bits) / 65535;
    case RawType::int16: return metres_or_void(static_cast<int16_t>(bits));
    default: return metres_or_void(std::bit_cast<float>(bits));
    }
}

/// The byte order in which the file is far smoother than in the other, if there is one. Land
/// changes its most significant byte rarely, and its least significant one all the time.
std::optional<ByteOrder> evident_order(const std::vector<char>& bytes, size_t sample_bytes) {
    const auto change_at = [&](size_t offset) {
        int64_t sum = 0;
        for (size_t at = offset + sample_bytes; at < bytes.size(); at += sample_bytes)
            sum += std::abs(static_cast<int8_t>(bytes[at] - bytes[at - sample_bytes]));
        return sum;
    };
    const int64_t first = change_at(0);
    const int64_t last = change_at(sample_bytes - 1);
    // A byte that never changes may as well be padding below coarse values.
    if (first > 0 && last > 4 * first) return ByteOrder::big;
    if (last > 0 && first > 4 * last) return ByteOrder::little;
    return std::nullopt;
}

ByteOrder choose_order(const HeightmapFile& source, RawType type, const std::vector<char>& bytes,
                       const Warn& warn) {
    const bool is_srtm = types_of(source.file.path).front() == RawType::int16;
    const std::optional<ByteOrder> evident = evident_order(bytes, bytes_of(type));
    if (source.byte_order == ByteOrder::automatic)
        return is_srtm ? ByteOrder::big : evident.value_or(ByteOrder::little);
    if (evident && evident != source.byte_order)
        warn(about(source.file, fmt::format("looks like noise; try byte_order = \"{}\"",
                                            evident == ByteOrder::big ? "big" : "little")));
    return source.byte_order;
}

/// True if heights zigzag down the columns but not along the rows, as they do when the rows are
/// cut at the wrong length.
bool rows_disagree(const Grid& grid) {
    double across = 0;
    double down = 0;
    double zigzag = 0;
    for (int y = 1; y + 1 < grid.size.y; ++y) {
        const float* above = grid.row(y - 1);
        const float* row = grid.row(y);
        const float* below = grid.row(y + 1);
        for (int x = 1; x < grid.size.x; ++x) {
            across += std::abs(row[x] - row[x - 1]);
            down += std::abs(row[x] - above[x]);
            zigzag += std::abs(above[x] - 2 * row[x] + below[x]);
        }
    }
    return across > 0 && down > 6 * across && zigzag > down;
}

Grid decode_all(const HeightmapFile& source, const RawLayout& layout,
                const std::vector<char>& bytes, const Warn& warn) {
    Grid grid(layout.size);
    const ByteOrder order = choose_order(source, layout.type, bytes, warn);
    const size_t sample_bytes = bytes_of(layout.type);
    for (size_t index = 0; index < grid.cells.size(); ++index)
        grid.cells[index] = decode(&bytes[index * sample_bytes], layout.type, order);
    return grid;
}

/// The mean step between neighbours, as a share of the range: a third for noise, and far less for
/// land.
double roughness_of(const Grid& grid) {
    double steps = 0;
    float lowest = HUGE_VALF;
    float highest = -HUGE_VALF;
    size_t count = 0;
    for (size_t index = 1; index < grid.cells.size(); ++index) {
        const float step = std::abs(grid.cells[index] - grid.cells[index - 1]);
        if (std::isnan(step)) continue;
        steps += step;
        ++count;
        lowest = std::min(lowest, grid.cells[index]);
        highest = std::max(highest, grid.cells[index]);
    }
    // What is mostly voids, or next to flat, is no better than noise.
    return 2 * count > grid.cells.size() && highest - lowest > 1e-6f
               ? steps / static_cast<double>(count) / (highest - lowest)
               : 1;
}

/// Whether 16-bit samples are signed metres. As unsigned ones, those leap by most of their range
/// at every shore and void, and leave the rest of it unused.
bool looks_signed(const Grid& shades) {
    constexpr float highest = 9000.0f / 65535;
    constexpr float deepest = 1 - 12000.0f / 65535;
    const auto is_land = [](float shade) { return shade <= highest; };
    const auto is_other = [](float shade) {
        return shade > deepest || std::abs(shade - 0.5f) < 1e-4f;
    };
    const auto land = std::ranges::count_if(shades.cells, is_land);
    const auto other = std::ranges::count_if(shades.cells, is_other);
    if (land == 0 || other == 0 || land + other != std::ssize(shades.cells)) return false;
    // Plateaus of black and white have those values too, but no more.
    return std::ranges::any_of(shades.cells, [](float shade) {
        return shade > 0 && shade < 1 && std::abs(shade - 0.5f) > 1e-4f;
    });
}

/// The first reading that fits, unless the samples show it to be wrong.
std::pair<Grid, RawType> decode_likeliest(const HeightmapFile& source, const Warn& warn) {
    const std::vector<RawLayout> layouts = find_layouts(source);
    RawLayout layout = layouts.front();
    std::vector<char> bytes(size_t{1} * layout.size.x * layout.size.y * bytes_of(layout.type));
    if (!std::ifstream(source.file.path, std::ios::binary).read(bytes.data(), std::ssize(bytes)))
        refuse(source.file, "cannot be read; check its permissions");

    const Warn hush = [](const std::string&) {};
    if (layouts.size() > 1) {
        const Grid first = decode_all(source, layout, bytes, hush);
        constexpr double noisy = 0.15;
        const bool may_be_signed =
            layout.type == RawType::uint16 && source.encoding != Encoding::grey;
        if (layouts.back().type == RawType::float32 && roughness_of(first) > noisy &&
            roughness_of(decode_all(source, layouts.back(), bytes, hush)) < noisy)
            layout = layouts.back();
        else if (may_be_signed && (source.encoding == Encoding::metres || looks_signed(first)))
            layout.type = RawType::int16;
    }
    return {decode_all(source, layout, bytes, warn), layout.type};
}

/// The south-west corner of a square degree.
std::optional<glm::dvec2> srtm_corner(const std::string& path) {
    const std::string name = dio::lower_case(std::filesystem::path(path).filename().string());
    std::string pattern = name;
    for (char& letter : pattern) {
        if (letter >= '0' && letter <= '9') letter = '0';
        if (letter == 's') letter = 'n';
        if (letter == 'w') letter = 'e';
    }
    const size_t start = pattern.find("n00e000");
    if (start == std::string::npos) return std::nullopt;

    const glm::dvec2 corner(std::stoi(name.substr(start + 1, 2)) * (name[start] == 's' ? -1 : 1),
                            std::stoi(name.substr(start + 4, 3)) *
                                (name[start + 3] == 'w' ? -1 : 1));
    return std::abs(corner.x + 0.5) <= 90 ? std::optional(corner) : std::nullopt;
}

Provenance srtm_provenance(const std::string& path, glm::dvec2 samples) {
    const std::optional<glm::dvec2> corner = srtm_corner(path);
    if (!corner) return {};
    // Its outermost samples lie on whole degrees.
    return {srtm_extent(path), Georeference([&](glm::dvec2 point) {
                const glm::dvec2 degrees = (point * samples - 0.5) / (samples - 1.0);
                return *corner + glm::dvec2(1 - degrees.y, degrees.x);
            })};
}

} // namespace

bool is_raw(const std::string& path) {
    return !types_of(path).empty();
}

Heightmap read_raw(const HeightmapFile& source, const Warn& warn) {
    if (source.encoding > Encoding::metres)
        refuse(source.file, "has no colours for that encoding; leave encoding out");
    auto [grid, type] = decode_likeliest(source, warn);
    const glm::ivec2 size = grid.size;
    Heightmap map =
        type == RawType::float32 ? from_floats(std::move(grid), source)
        : type == RawType::int16
            ? from_metres(std::move(grid), source, srtm_provenance(source.file.path, size))
            : from_shades(std::move(grid), type == RawType::uint8 ? 255 : 65535, source);
    if (!source.raw_size && rows_disagree(map.grid()))
        warn(about(source.file, fmt::format("was read as {} x {} samples, but its rows do not line "
                                            "up; set raw_size = [columns, rows]",
                                            size.x, size.y)));
    else if (source.raw_type == RawType::automatic && source.byte_order == ByteOrder::automatic &&
             size.x > 16 && map.highest() > map.lowest() && roughness_of(map.grid()) > 0.2)
        warn(
            about(source.file, "looks like noise; set raw_type, and raw_size if it is not square"));
    return map;
}

std::optional<glm::dvec2> srtm_extent(const std::string& path) {
    const std::optional<glm::dvec2> corner = srtm_corner(path);
    if (!corner) return std::nullopt;
    // The lengths of a degree on the WGS 84 ellipsoid.
    const double latitude = glm::radians(corner->x + 0.5);
    return glm::dvec2(111412.84 * std::cos(latitude) - 93.5 * std::cos(3 * latitude),
                      111132.92 - 559.82 * std::cos(2 * latitude));
}

} // namespace terrain
