// TIFF files from another encoder, and ones built here tag by tag.
#include "reading.hpp"

#include <cstring>
#include <map>

namespace dio::test {
namespace {

using testing::ElementsAre;
using Tags = std::map<uint16_t, uint32_t>;

enum Tag : uint16_t {
    width = 256,
    height = 257,
    bits = 258,
    model = 262,
    strip_start = 273,
    orientation = 274,
    channels = 277,
    strip_bytes = 279,
    planes = 284,
    tile_width = 322,
    tile_height = 323,
    tile_start = 324,
    tile_bytes = 325,
    extra = 338,
    format = 339,
    geo_keys = 34735
};

template <class Number>
std::string bytes_of(std::initializer_list<Number> numbers) {
    return {reinterpret_cast<const char*>(numbers.begin()), numbers.size() * sizeof(Number)};
}

/// Little-endian and uncompressed, with a strip or tile for each of the equal `blocks`.
std::string tiff(Tags tags, const std::vector<std::string>& blocks) {
    const bool is_tiled = tags.contains(tile_width);
    const auto count = static_cast<uint32_t>(blocks.size());
    const auto size = static_cast<uint32_t>(blocks[0].size());
    std::string body;
    for (const std::string& block : blocks)
        body += block;
    const auto lists = static_cast<uint32_t>(8 + body.size());
    for (uint32_t index = 0; index < 2 * count; ++index)
        body += bytes_of({index < count ? 8 + index * size : size});
    tags.insert({model, 1});
    tags[is_tiled ? tile_start : strip_start] = count > 1 ? lists : 8;
    tags[is_tiled ? tile_bytes : strip_bytes] = count > 1 ? lists + 4 * count : size;

    std::string file = std::string("II*\0", 4) +
                       bytes_of({static_cast<uint32_t>(8 + body.size())}) + body +
                       bytes_of({static_cast<uint16_t>(tags.size())});
    for (const auto& [tag, value] : tags) {
        const bool is_list =
            tag == strip_start || tag == strip_bytes || tag == tile_start || tag == tile_bytes;
        file += bytes_of<uint16_t>({tag, 4}) + bytes_of({is_list ? count : 1, value});
    }
    return file + bytes_of({0U});
}

class Tiff : public testing::Test {
    void SetUp() override {
        if (!bundled().readers().named("tiff_reader")) GTEST_SKIP() << "built without libtiff";
    }
};

TEST_F(Tiff, KeepsColourAndAlphaInEveryCompression) {
    for (const char* method : {"raw", "packbits", "lzw", "deflate"})
        EXPECT_EQ(samples_of<uint8_t>(
                      encoded_by_ffmpeg(six_colors, "a.tif", {"-compression_algo", method})),
                  six_colors)
            << method;
}

TEST_F(Tiff, KeepsSixteenBitsAndFloats) {
    EXPECT_THAT(samples_of<uint16_t>(tiff({{width, 2}, {height, 1}, {bits, 16}},
                                          {bytes_of<uint16_t>({0x1234, 65535})})),
                ElementsAre(0x1234, 65535));
    const Tags floats{{width, 2}, {height, 1}, {format, 3}};
    const auto with_bits = [&](uint32_t count) {
        Tags tags = floats;
        tags[bits] = count;
        return tags;
    };
    EXPECT_THAT(samples_of<float>(tiff(with_bits(16), {bytes_of<uint16_t>({0x3800, 0xC000})})),
                ElementsAre(0.5, -2));
    EXPECT_THAT(samples_of<float>(tiff(with_bits(32), {bytes_of({0.5f, 900.0f})})),
                ElementsAre(0.5, 900));
    EXPECT_THAT(samples_of<float>(tiff(with_bits(64), {bytes_of({0.5, 900.0})})),
                ElementsAre(0.5, 900));
}

TEST_F(Tiff, JoinsTilesAndPlanes) {
    const std::vector<uint8_t> tiled = samples_of<uint8_t>(
        tiff({{width, 17}, {height, 2}, {bits, 8}, {tile_width, 16}, {tile_height, 16}},
             {std::string(256, 1), std::string(256, 2)}));
    ASSERT_EQ(tiled.size(), 34U);
    EXPECT_THAT((std::array{tiled[15], tiled[16], tiled[17], tiled[33]}), ElementsAre(1, 2, 1, 2));
    EXPECT_THAT(samples_of<uint8_t>(tiff(
                    {{width, 2}, {height, 1}, {bits, 8}, {model, 2}, {channels, 3}, {planes, 2}},
                    {"\1\2", "\3\4", "\5\6"})),
                ElementsAre(1, 3, 5, 2, 4, 6));
}

TEST_F(Tiff, IsTurnedAsItsOrientationSays) {
    const auto shown = [](uint32_t way) {
        const auto samples = samples_of<uint8_t>(
            tiff({{width, 3}, {height, 2}, {bits, 8}, {orientation, way}}, {"abcdef"}));
        return std::string(samples.begin(), samples.end());
    };
    const Words expected{"abcdef", "cbafed", "fedcba", "defabc",
                         "adbecf", "daebfc", "fcebda", "cfbead"};
    for (uint32_t way = 1; way <= 8; ++way)
        EXPECT_EQ(shown(way), expected[way - 1]) << way;
}

TEST_F(Tiff, UndoesPremultiplyingAndReadsWhiteAsZero) {
    EXPECT_THAT(samples_of<uint8_t>(tiff(
                    {{width, 1}, {height, 1}, {bits, 8}, {channels, 2}, {extra, 1}}, {"\x14\x33"})),
                ElementsAre(100, 0x33));
    EXPECT_THAT(
        samples_of<uint8_t>(tiff({{width, 2}, {height, 1}, {bits, 1}, {model, 0}}, {"\x80"})),
        ElementsAre(0, 0, 0, 255, 255, 255, 255, 255));
}

TEST_F(Tiff, RefusesWhatAnImageWouldMisrepresent) {
    expect_refused(tiff({{width, 1}, {height, 1}, {bits, 16}, {geo_keys, 1}}, {"ab"}),
                   "is a GeoTIFF of elevations");
    expect_refused(tiff({{width, 1}, {height, 1}, {bits, 16}, {format, 2}}, {"ab"}), "signed");
    expect_refused(tiff({{width, 50000}, {height, 50000}, {bits, 8}}, {"ab"}),
                   "50000 x 50000 pixels, over the limit");
    expect_refused(tiff({{width, 90}, {height, 90}, {bits, 8}}, {"ab"}), "is damaged");
}

TEST_F(Tiff, SurvivesDamage) {
    expect_valid("tiff_reader", tiff({{width, 3}, {height, 2}, {bits, 8}}, {"abcdef"}));
}

} // namespace
} // namespace dio::test
