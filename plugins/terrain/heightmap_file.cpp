#include "heightmap_file.hpp"

#include "restoration.hpp"

#include <diorama/error.hpp>
#include <diorama/image.hpp>
#include <diorama/text.hpp>

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <filesystem>
#include <fstream>

namespace terrain {
namespace {

constexpr float byte_step = 1.0f / 255;

enum class Encoding { uint8, uint16, int16, float32 };

struct RawLayout {
    glm::ivec2 size;
    Encoding encoding;
};

int bytes_of(Encoding encoding) {
    return encoding == Encoding::uint8 ? 1 : encoding == Encoding::float32 ? 4 : 2;
}

std::string about(const dio::Path& file, const std::string& remark) {
    return fmt::format("{}{}heightmap \"{}\" {}", file.place, file.place.empty() ? "" : ": ",
                       file.path, remark);
}

[[noreturn]] void refuse(const dio::Path& file, const std::string& cause) {
    throw dio::InputError(about(file, cause));
}

/// What a file's extension may stand for, the likeliest first.
std::vector<Encoding> encodings_of(const std::string& path) {
    const std::string extension = dio::lower_case(std::filesystem::path(path).extension().string());
    if (extension == ".r16") return {Encoding::uint16};
    if (extension == ".r32") return {Encoding::float32};
    if (extension == ".hgt") return {Encoding::int16};
    if (extension == ".raw") return {Encoding::uint16, Encoding::uint8, Encoding::float32};
    return {};
}

RawLayout find_layout(const HeightmapFile& source) {
    std::error_code error;
    const auto bytes = static_cast<double>(std::filesystem::file_size(source.file.path, error));
    if (error) refuse(source.file, "cannot be read: " + error.message());

    const std::vector<Encoding> encodings = encodings_of(source.file.path);
    for (const Encoding encoding : encodings) {
        const double samples = bytes / bytes_of(encoding);
        const glm::dvec2 size =
            glm::round(source.raw_size.value_or(glm::dvec2(std::sqrt(samples))));
        if (size.x * size.y != samples) continue;
        check_size(source.file, size);
        return {size, encoding};
    }
    const int each = bytes_of(encodings.front());
    if (const auto size = source.raw_size)
        refuse(
            source.file,
            fmt::format("has {} bytes, but {} x {} samples of {} bytes need {}; correct raw_size",
                        bytes, size->x, size->y, each, size->x * size->y * each));
    refuse(source.file, fmt::format("has {} bytes, which is no square of {}-byte samples; if it is "
                                    "not cut short, set raw_size = [columns, rows]",
                                    bytes, each));
}

/// Surveys mark a void with a height far below any on Earth: -9999, -32768 or the lowest float.
float metres_or_void(float value) {
    constexpr float deepest = -12000;
    constexpr float highest = 1e6;
    return value > deepest && value < highest && value != -9999 ? value : NAN;
}

float decode(const char* bytes, Encoding encoding, ByteOrder order) {
    const int count = bytes_of(encoding);
    uint32_t bits = 0;
    for (int index = 0; index < count; ++index)
        bits = bits << 8U |
               static_cast<uint8_t>(bytes[order == ByteOrder::big ? index : count - 1 - index]);
    switch (encoding) {
    case Encoding::uint8: return static_cast<float>(bits) * byte_step;
    case Encoding::uint16: return static_cast<float>(bits) / 65535;
    case Encoding::int16: return metres_or_void(static_cast<int16_t>(bits));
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

ByteOrder choose_order(const HeightmapFile& source, Encoding encoding,
                       const std::vector<char>& bytes, const Warn& warn) {
    const ByteOrder usual = encoding == Encoding::int16 ? ByteOrder::big : ByteOrder::little;
    const std::optional<ByteOrder> evident = evident_order(bytes, bytes_of(encoding));
    if (source.byte_order == ByteOrder::automatic)
        return encoding == Encoding::int16 ? usual : evident.value_or(usual);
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

void mend_voids(Grid& grid, const dio::Path& file) {
    if (std::ranges::all_of(grid.cells, [](float value) { return std::isnan(value); }))
        refuse(file, "holds only voids; check its format and byte_order");
    fill_voids(grid);
}

/// Terrain tools write floats from 0 to 1, and surveys write metres.
Heightmap from_floats(Grid grid) {
    const auto [lowest, highest] = std::ranges::minmax(grid.cells);
    const bool shades = lowest >= 0 && highest <= 1;
    return {std::move(grid), shades ? Heightmap::Unit::shade : Heightmap::Unit::metre};
}

} // namespace

bool is_raw(const std::string& path) {
    return !encodings_of(path).empty();
}

Heightmap read_raw(const HeightmapFile& source, const Warn& warn) {
    const auto [size, encoding] = find_layout(source);
    Grid grid(size);
    {
        const size_t sample_bytes = bytes_of(encoding);
        std::vector<char> bytes(grid.cells.size() * sample_bytes);
        std::ifstream stream(source.file.path, std::ios::binary);
        if (!stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size())))
            refuse(source.file, "cannot be read; check its permissions");
        const ByteOrder order = choose_order(source, encoding, bytes, warn);
        for (size_t index = 0; index < grid.cells.size(); ++index)
            grid.cells[index] = decode(&bytes[index * sample_bytes], encoding, order);
    }
    mend_voids(grid, source.file);
    if (!source.raw_size && rows_disagree(grid))
        warn(about(source.file, fmt::format("was read as {} x {} samples, but its rows do not line "
                                            "up; set raw_size = [columns, rows]",
                                            size.x, size.y)));

    if (encoding == Encoding::uint8) remove_terraces(grid, byte_step);
    if (encoding == Encoding::uint8 || encoding == Encoding::uint16)
        return {std::move(grid), Heightmap::Unit::shade};
    if (encoding == Encoding::int16)
        return {std::move(grid), Heightmap::Unit::metre, srtm_extent(source.file.path)};
    return from_floats(std::move(grid));
}

void check_size(const dio::Path& file, glm::dvec2 size) {
    if (std::min(size.x, size.y) < 2)
        refuse(file, fmt::format("has {} x {} samples; it needs 2 each way", size.x, size.y));
    if (std::max(size.x, size.y) > largest_heightmap)
        refuse(file, fmt::format("has {} x {} samples, and the limit is {} each way; crop it or "
                                 "scale it down",
                                 size.x, size.y, largest_heightmap));
}

Heightmap from_image(const dio_image& image, const dio::Path& file, const Warn& warn) {
    const glm::ivec2 size(image.width, image.height);
    check_size(file, size);
    Grid grid(size);
    size_t colored = 0;
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const glm::vec3 pixel = dio::texel(image, {x, y});
            const glm::vec2 tinge(pixel.r - pixel.g, pixel.b - pixel.g);
            grid.row(y)[x] = metres_or_void(pixel.g + (tinge.x + tinge.y) / 3);
            colored += std::abs(tinge.x) + std::abs(tinge.y) > 0.1f ? 1 : 0;
        }
    }
    if (colored > grid.cells.size() / 100)
        warn(about(file, "is in colour, and its brightness is taken as the height; if the colours "
                         "encode heights, convert it to 16-bit grey"));

    if (image.type == DIO_SAMPLE_FLOAT32) {
        mend_voids(grid, file);
        return from_floats(std::move(grid));
    }
    if (image.type == DIO_SAMPLE_UINT8) remove_terraces(grid, byte_step);
    return {std::move(grid), Heightmap::Unit::shade};
}

std::optional<glm::dvec2> srtm_extent(const std::string& path) {
    const std::string name = dio::lower_case(std::filesystem::path(path).filename().string());
    std::string pattern = name;
    for (char& letter : pattern) {
        if (letter >= '0' && letter <= '9') letter = '0';
        if (letter == 's') letter = 'n';
        if (letter == 'w') letter = 'e';
    }
    const size_t start = pattern.find("n00e000");
    if (start == std::string::npos) return std::nullopt;

    // The name gives the south-west corner of a square degree.
    const int degrees = std::stoi(name.substr(start + 1, 2));
    const double middle = (name[start] == 's' ? -degrees : degrees) + 0.5;
    if (std::abs(middle) > 90) return std::nullopt;
    // The lengths of a degree on the WGS 84 ellipsoid.
    const double latitude = glm::radians(middle);
    return glm::dvec2(111412.84 * std::cos(latitude) - 93.5 * std::cos(3 * latitude),
                      111132.92 - 559.82 * std::cos(2 * latitude));
}

} // namespace terrain
