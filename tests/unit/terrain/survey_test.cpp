// The parts of a real land that need no file.
#include "drainage.hpp"
#include "heightmap_image.hpp"
#include "land.hpp"
#include "web_tiles.hpp"

#include <glm/geometric.hpp>
#include <gmock/gmock.h>

namespace terrain {
namespace {

Grid surveyed(const std::function<double(glm::dvec2)>& height) {
    Grid grid({96, 64});
    dio::for_each_cell(grid.size,
                       [&](glm::ivec2 cell) { grid[cell] = static_cast<float>(height(cell)); });
    return grid;
}

/// It runs down to the east along row 32.
double valley(glm::dvec2 at) {
    return 900 - 3 * at.x + 15 * std::abs(at.y - 32);
}

class Coded : public testing::Test {
protected:
    Heightmap read(const std::function<int(glm::dvec2)>& code,
                   Encoding encoding = Encoding::automatic) {
        std::vector<uint8_t> bytes;
        dio::for_each_cell({96, 64}, [&](glm::ivec2 cell) {
            for (const int shift : {16, 8, 0})
                bytes.push_back(static_cast<uint8_t>(code(cell) >> shift));
        });
        return from_image({sizeof(dio_image), 96, 64, 3, DIO_SAMPLE_UINT8, bytes.data()},
                          {.file = {"a.png"}, .encoding = encoding},
                          [this](const std::string& doubt) { warnings += doubt; });
    }

    std::string warnings;
};

TEST_F(Coded, TerrariumAndTerrainRgbAreKnownByThemselves) {
    EXPECT_EQ(read([](glm::dvec2 at) { return (valley(at) + 32768) * 256; }).highest(), 1380);
    EXPECT_EQ(read([](glm::dvec2 at) { return (valley(at) + 10000) * 10; }).highest(), 1380);
    EXPECT_EQ(warnings, "");
}

TEST_F(Coded, ASmoothPictureIsNotTakenForEitherAndTheKeyIsNamed) {
    const auto picture = [](glm::ivec2 at) {
        return (110 + at.x / 3) << 16 | (60 + at.y) << 8 | 20;
    };
    EXPECT_EQ(read(picture).unit(), Heightmap::Unit::shade);
    EXPECT_THAT(warnings, testing::HasSubstr("set encoding"));
    EXPECT_EQ(read(picture, Encoding::terrarium).unit(), Heightmap::Unit::metre);
}

TEST(Georeference, GoesBothWaysOnAndOffTheMap) {
    const Georeference tile = place_of({11, {385, 803}});
    EXPECT_NEAR(tile.extent().x, 15829, 2);
    for (const glm::dvec2 point : {glm::dvec2(0.3, 0.9), {0, 1}, {1.5, 0.5}})
        EXPECT_LT(glm::distance(tile.find(tile.place_at(point)).point, point), 1e-3);
    EXPECT_NEAR(tile.find(tile.place_at({1.5, 0.5})).off_map, 7900, 30);
    const glm::dvec2 middle = tile.place_at({0.5, 0.5});
    EXPECT_GT(tile.find({-middle.x, middle.y + 180}).off_map, 19e6);
}

TEST(Drainage, GathersInAValleyThroughAHollow) {
    Grid grid = surveyed(valley);
    grid[{40, 32}] -= 50;
    const auto drainage = find_drainage(grid);
    EXPECT_GT((drainage[{80, 32}].x), 0.9);
    EXPECT_LT((drainage[{80, 4}].x), 0.3);
}

TEST(Sea, IsAFlatOrVoidsAlongLowLandButNoHoleInTheHills) {
    Grid grid = surveyed(
        [](glm::dvec2 at) { return at.x < 30 || (at.x > 80 && at.y < 9) ? NAN : 4 * (at.x - 29); });
    flood_coastal_voids(grid);
    EXPECT_TRUE(std::isnan(grid[{90, 2}]));
    const Sea sea(grid);
    ASSERT_TRUE(sea && sea.is_flat());
    EXPECT_NEAR(sea.offshore({29.5f / 95, 0.5f}), 0, 0.01);
    EXPECT_NEAR(sea.offshore({19.5f / 95, 0.5f}), 10, 0.3);
    EXPECT_FALSE(Sea(surveyed(valley)));
}

Land real_valley(float relief, Look look = Look::arid) {
    const auto map = std::make_shared<Heightmap>(surveyed(valley), Heightmap::Unit::metre,
                                                 real_land({96, 64}, {}, {2880, 1920}));
    return Land({.heightmap = map,
                 .country = std::make_shared<Country>(map),
                 .look = look,
                 .relief = relief});
}

TEST(RealLand, FineReliefStaysCloseToTheSurvey) {
    const Land rough = real_valley(1);
    const Land smooth = real_valley(0);
    float most = 0;
    dio::for_each_cell({100, 60}, [&](glm::ivec2 cell) {
        const glm::dvec2 xz = glm::dvec2(cell - glm::ivec2(50, 30)) * 27.3;
        most = std::max(most, std::abs(rough.spot(xz).height - smooth.spot(xz).height));
    });
    EXPECT_GT(most, 0.5);
    EXPECT_LT(most, 3);
}

TEST(RealLand, IsGreenerOnSlopesThatFaceThePoleAndWhereItIsTemperate) {
    const auto dryness = [](const Land& land, double z) {
        float sum = 0;
        for (int x = -1000; x < 1000; x += 50) {
            const Spot spot = land.spot({x, z});
            sum +=
                land.cover(land.climate(), {x, z}, spot, land.normal({x, z}, spot.height)).dryness;
        }
        return sum / 40;
    };
    const Land arid = real_valley(0);
    EXPECT_LT(dryness(arid, 500), dryness(arid, -500) - 0.2);
    EXPECT_LT(dryness(real_valley(0, Look::temperate), -500), dryness(arid, -500) - 0.2);
}

} // namespace
} // namespace terrain
