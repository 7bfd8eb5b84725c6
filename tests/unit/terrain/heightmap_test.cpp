#include "heightmap_image.hpp"
#include "raw_file.hpp"
#include "restoration.hpp"

#include <diorama/error.hpp>
#include <support/files.hpp>

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <bit>
#include <cmath>

namespace terrain {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

Grid grid_of(glm::ivec2 size, const std::function<double(int, int)>& height) {
    Grid grid(size);
    for (int y = 0; y < size.y; ++y)
        for (int x = 0; x < size.x; ++x)
            grid.row(y)[x] = static_cast<float>(height(x, y));
    return grid;
}

/// From 0.1 to 0.9.
double swell(int x, int y) {
    return 0.5 + 0.2 * std::sin(x * 0.11) + 0.2 * std::cos(y * 0.07);
}

class RawFile : public testing::Test {
protected:
    /// Samples of `width` bytes, whose bits `sample` gives.
    static std::string pack(glm::ivec2 size, int width, ByteOrder order,
                            const std::function<int64_t(int, int)>& sample) {
        std::string bytes;
        for (int index = 0; index < size.x * size.y; ++index)
            for (int byte = 0; byte < width; ++byte)
                bytes += static_cast<char>(sample(index % size.x, index / size.x) >>
                                           8 * (order == ByteOrder::big ? width - 1 - byte : byte));
        return bytes;
    }
    static std::string swell16(glm::ivec2 size, ByteOrder order = ByteOrder::little) {
        return pack(size, 2, order, [](int x, int y) { return std::lround(swell(x, y) * 65535); });
    }

    Heightmap read(const std::string& name, const std::string& bytes, HeightmapFile source = {}) {
        source.file = {folder.write(name, bytes), "scene.toml:3:1"};
        return read_raw(source, [this](const std::string& doubt) { warnings.push_back(doubt); });
    }
    std::string refusal(const std::string& name, const std::string& bytes,
                        HeightmapFile source = {}) {
        try {
            read(name, bytes, std::move(source));
        } catch (const dio::InputError& error) {
            return error.what();
        }
        return "accepted";
    }

    dio::test::Scratch folder;
    std::vector<std::string> warnings;
};

TEST_F(RawFile, SixteenBitsReadTheSameInEitherByteOrder) {
    for (const ByteOrder order : {ByteOrder::little, ByteOrder::big}) {
        const Heightmap map = read("a.R16", swell16({33, 33}, order));
        EXPECT_EQ(map.size(), glm::ivec2(33));
        EXPECT_NEAR(map.at({1, 0.5}), swell(32, 16), 1e-4);
    }
    EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(RawFile, AStatedByteOrderIsObeyedAndDoubted) {
    const Heightmap map = read("a.raw", swell16({33, 33}), {.byte_order = ByteOrder::big});
    EXPECT_GT(map.largest_step(), 0.5);
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("try byte_order = \"little\"")));
}

TEST_F(RawFile, AnOblongNeedsItsSize) {
    const std::string bytes = swell16({40, 21});
    EXPECT_NEAR(read("a.r16", bytes, {.raw_size = glm::dvec2(40, 21)}).at({1, 1}), swell(39, 20),
                1e-4);
    EXPECT_THAT(refusal("a.r16", bytes), HasSubstr("set raw_size"));
    EXPECT_THAT(refusal("a.r16", bytes, {.raw_size = glm::dvec2(40, 20)}),
                testing::AllOf(HasSubstr("scene.toml:3:1"), HasSubstr("need 1600")));
}

TEST_F(RawFile, AnOblongThatCouldBeASquareIsDoubted) {
    read("a.r16", swell16({128, 32}));
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("rows do not line up")));
}

TEST_F(RawFile, ASquareOfBytesHasEightBitSamples) {
    const Heightmap map = read("a.raw", std::string(81, '\x33'));
    EXPECT_EQ(map.size(), glm::ivec2(9));
    EXPECT_NEAR(map.at({0.5, 0.5}), 0.2, 1e-5);
}

TEST_F(RawFile, FloatsAreMetresUnlessAllAreFromZeroToOne) {
    for (const ByteOrder order : {ByteOrder::little, ByteOrder::big}) {
        for (const double scale : {1, 900}) {
            const Heightmap map =
                read("a.r32", pack({17, 17}, 4, order, [scale](int x, int y) {
                         const bool is_void = x == 8 && y == 8;
                         return std::bit_cast<uint32_t>(
                             is_void ? NAN : static_cast<float>(scale * swell(x, y)));
                     }));
            EXPECT_EQ(map.unit(), scale == 1 ? Heightmap::Unit::shade : Heightmap::Unit::metre);
            EXPECT_NEAR(map.at({0, 1}), scale * swell(0, 16), 1e-3);
            EXPECT_NEAR(map.at({0.5, 0.5}), scale * swell(8, 8), scale / 100);
        }
    }
}

TEST_F(RawFile, SrtmIsSignedMetresWithItsVoidsFilled) {
    const Heightmap map =
        read("N57E011.hgt", pack({41, 41}, 2, ByteOrder::big, [](int x, int y) {
                 return std::abs(x - 20) < 4 && std::abs(y - 20) < 4 ? -32768 : 10 * x - 6;
             }));
    EXPECT_EQ(map.unit(), Heightmap::Unit::metre);
    EXPECT_EQ(map.lowest(), -6);
    EXPECT_EQ(map.highest(), 394);
    EXPECT_NEAR(map.at({0.5, 0.5}), 194, 10);
    EXPECT_TRUE(map.extent());
}

TEST(Srtm, TheNameGivesTheExtent) {
    const auto extent = [](const char* name) { return srtm_extent(name).value_or(glm::dvec2(0)); };
    // A degree is 111.32 by 110.57 km on the equator, and 55.80 by 111.41 km at 60 degrees.
    EXPECT_NEAR(extent("/maps/N00E011.hgt").x, 111320, 20);
    EXPECT_NEAR(extent("/maps/N00E011.hgt").y, 110570, 20);
    EXPECT_NEAR((extent("N59W001.hgt").x + extent("N60W001.hgt").x) / 2, 55800, 20);
    EXPECT_EQ(extent("s34w071.SRTMGL1.HGT"), extent("N33E000.hgt"));
    EXPECT_FALSE(srtm_extent("/N57E011/coast.hgt"));
}

TEST_F(RawFile, OneThatHoldsNoLandIsRefused) {
    EXPECT_THAT(refusal("a.r16", ""), HasSubstr("needs 2 each way"));
    EXPECT_THAT(refusal("a.r32", std::string(16, '\xff')), HasSubstr("only voids"));
}

TEST_F(RawFile, OnePastTheLimitIsRefusedUnread) {
    const std::string file = folder.write("huge.r32", "");
    std::filesystem::resize_file(file, uintmax_t{4} * 100000 * 100000); // Sparse
    EXPECT_THAT([&] { read_raw({{file}}, {}); },
                testing::ThrowsMessage<dio::InputError>(HasSubstr("the limit is 8193")));
}

TEST_F(RawFile, AnyBytesGiveFiniteHeightsOrARefusal) {
    EXPECT_TRUE(rc::check([this] {
        const std::string name =
            *rc::gen::element<std::string>("a.r16", "a.r32", "a.raw", "N00E000.hgt");
        const size_t side = *rc::gen::inRange<size_t>(0, 8);
        const size_t length = side * side * *rc::gen::inRange<size_t>(1, 5);
        const auto bytes = *rc::gen::container<std::string>(length, rc::gen::arbitrary<char>());
        if (refusal(name, bytes) == "accepted")
            RC_ASSERT(std::isfinite(read(name, bytes).at({0.3, 0.6})));
    }));
}

TEST_F(RawFile, FloatsAndSignedMetresAreKnownByTheirSmoothness) {
    // These are also 130 x 130 bytes.
    const Heightmap floats =
        read("a.raw", pack({65, 65}, 4, ByteOrder::little, [](int x, int y) {
                 return std::bit_cast<int32_t>(static_cast<float>(1000 * swell(x, y)));
             }));
    EXPECT_NEAR(floats.at({0, 0}), 700, 1e-3);
    for (const ByteOrder order : {ByteOrder::little, ByteOrder::big}) {
        const std::string bytes = pack({64, 64}, 2, order, [](int x, int y) {
            return std::lround(3000 * swell(x, y)) - 1000;
        });
        EXPECT_EQ(read("a.raw", bytes).at({0, 0}), 1100);
        EXPECT_EQ(read("a.raw", bytes, {.raw_type = RawType::uint16}).unit(),
                  Heightmap::Unit::shade);
    }
    EXPECT_THAT(warnings, IsEmpty());
}

TEST_F(RawFile, SixteenBitsAreMetresOnlyWhenTheSceneSaysSo) {
    const std::string bytes = pack({64, 64}, 2, ByteOrder::little,
                                   [](int x, int y) { return std::lround(3000 * swell(x, y)); });
    EXPECT_EQ(read("a.r16", bytes).unit(), Heightmap::Unit::shade);
    EXPECT_EQ(read("a.r16", bytes, {.encoding = Encoding::metres}).at({0, 0}), 2100);
    EXPECT_EQ(read("a.r16", bytes, {.encoding = Encoding::metres, .height_unit = 0.1f}).at({0, 0}),
              210);
}

TEST(ImageFile, GreyAndRgbGiveTheSameHeightsAndColourIsDoubted) {
    std::vector<std::string> warnings;
    const auto read = [&](int channels, const std::vector<uint16_t>& pixels) {
        return from_image({sizeof(dio_image), 2, 2, channels, DIO_SAMPLE_UINT16, pixels.data()},
                          {{"a.png"}},
                          [&](const std::string& doubt) { warnings.push_back(doubt); });
    };
    EXPECT_FLOAT_EQ(read(2, {0, 9, 13107, 9, 0, 9, 0, 9}).at({1, 0}), 0.2f);
    EXPECT_FLOAT_EQ(read(3, {0, 0, 0, 13107, 13107, 13107, 0, 0, 0, 0, 0, 0}).at({1, 0}), 0.2f);
    EXPECT_THAT(warnings, IsEmpty());
    read(3, {0, 0, 0, 65535, 0, 0, 0, 0, 0, 0, 0, 0});
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("is in colour")));
}

TEST(Terraces, BecomeTheSlopeThatWasRounded) {
    for (const double slope : {0.7, 0.3, 0.1, 0.04}) {
        Grid grid =
            grid_of({160, 64}, [&](int x, int y) { return std::round(slope * (x + 0.2 * y)); });
        remove_terraces(grid, 1);
        for (int x = 30; x < 130; ++x)
            ASSERT_NEAR(grid.row(32)[x + 1] - grid.row(32)[x], slope, slope / 5) << x;
    }
}

TEST(Terraces, GoWithoutTakingACliffWithThem) {
    const auto cliff = [](int x, int /*y*/) { return x < 40 ? 0 : 50; };
    Grid grid = grid_of({80, 40}, cliff);
    remove_terraces(grid, 1);
    for (int x = 0; x < 80; ++x)
        ASSERT_NEAR(grid.row(20)[x], cliff(x, 20), 0.5) << x;
}

} // namespace
} // namespace terrain
