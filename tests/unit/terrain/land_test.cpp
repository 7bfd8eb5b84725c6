#include "land.hpp"

#include <diorama/error.hpp>
#include <diorama/random.hpp>

#include <glm/geometric.hpp>
#include <gtest/gtest.h>

namespace terrain {
namespace {

Cover cover_of(const Land& land, glm::dvec2 xz) {
    const Spot spot = land.spot(xz);
    return cover_at(land.climate(), xz, spot, land.normal(xz, spot.height));
}

std::vector<glm::dvec2> scatter_points(glm::dvec2 center, float reach, int count) {
    dio::Random random(1);
    std::vector<glm::dvec2> points(count);
    for (glm::dvec2& point : points)
        point = center + glm::dvec2{random.uniform(-reach, reach), random.uniform(-reach, reach)};
    return points;
}

/// Rises from 0 in the west to 1 in the east.
std::shared_ptr<const Heightmap> eastward_ramp() {
    Grid grid({3, 2});
    grid.cells = {0, 0.5f, 1, 0, 0.5f, 1};
    return std::make_shared<Heightmap>(std::move(grid), Heightmap::Unit::shade);
}

TEST(Mainland, HasLakesValleysAndSnowyRangesWithinItsBoundsAndAShoreAtTheOrigin) {
    for (const uint32_t seed : {1, 2, 3}) {
        const Land land({.seed = seed, .landform = Landform::mainland});
        int lakes = 0;
        int valleys = 0;
        int snow = 0;
        for (const glm::dvec2 xz : scatter_points({0, 0}, 60000, 4000)) {
            const float height = land.spot(xz).height;
            ASSERT_TRUE(height >= land.heights().x && height <= land.heights().y);
            ASSERT_GE(land.bound(glm::vec2(height), xz, xz, 10).y, land.spot(xz + 7.0).height);
            lakes += height < 0 ? 1 : 0;
            valleys += height > 0 && height < 300 ? 1 : 0;
            snow += cover_of(land, xz).snow > 0.5f ? 1 : 0;
        }
        EXPECT_TRUE(lakes > 80 && lakes < 800) << lakes;
        EXPECT_GT(valleys, 400);
        EXPECT_GT(snow, 100);
        EXPECT_NEAR(land.spot({0, 0}).height, 4, 4);
    }
}

TEST(Archipelago, HasSeaBeachMeadowAndRockInEveryQuadrantHoweverFarOut) {
    const Land land({.seed = 3});
    for (const glm::dvec2 center : {glm::dvec2(1, 1), {-1, 1}, {1, -1}, {-100, -100}}) {
        int sea = 0;
        int beach = 0;
        int meadow = 0;
        int rock = 0;
        for (const glm::dvec2 xz : scatter_points(center * 1e4, 8000, 10000)) {
            const float height = land.spot(xz).height;
            ASSERT_TRUE(height >= -30 && height <= 190) << height;
            const Cover cover = cover_of(land, xz);
            sea += height < 0 ? 1 : 0;
            beach += height > 0 && cover.sand > 0.5f ? 1 : 0;
            meadow += cover.fertility > 0.9f ? 1 : 0;
            rock += height > 50 && cover.rock > 0.5f ? 1 : 0;
        }
        EXPECT_GT(sea, 5500);
        EXPECT_GT(beach, 150);
        EXPECT_GT(meadow, 1000);
        EXPECT_GT(rock, 30);
    }
}

TEST(Archipelago, PutsTheOriginOnABeachSouthOfAMountainForEverySeed) {
    for (uint32_t seed = 0; seed < 20; ++seed) {
        const Land land({.seed = seed});
        EXPECT_GT(land.spot({0, 0}).height, 0) << seed;
        EXPECT_LT(land.spot({0, 0}).height, 3) << seed;
        EXPECT_LT(land.spot({0, 100}).height, 0) << seed;
        float peak = 0;
        for (const glm::dvec2 xz : scatter_points({0, -400}, 300, 300))
            peak = std::max(peak, land.spot(xz).height);
        EXPECT_GT(peak, 90) << seed;
    }
}

TEST(Archipelago, DependsOnTheSeedAlone) {
    const glm::dvec2 xz(123, -456);
    EXPECT_EQ(Land({.seed = 1}).spot(xz).height, Land({.seed = 1}).spot(xz).height);
    EXPECT_NE(Land({.seed = 1}).spot(xz).height, Land({.seed = 2}).spot(xz).height);
}

TEST(Archipelago, IsSmoothToTheMillimetreAThousandKilometresOut) {
    const Land land({});
    for (const glm::dvec2 xz : scatter_points({1e6, -1e6}, 3000, 1000)) {
        const auto at = [&](double step) { return land.spot(xz + step).height; };
        ASSERT_NEAR(at(0), (at(-0.01) + at(0.01)) / 2, 1e-3);
    }
}

TEST(Archipelago, WithoutHeightIsAFertilePlain) {
    const Land land({.height_range = glm::vec2(0)});
    for (const glm::dvec2 xz : scatter_points({0, 0}, 5000, 200)) {
        ASSERT_EQ(land.spot(xz).height, 0);
        ASSERT_EQ(cover_of(land, xz).fertility, 1);
    }
}

TEST(MappedLand, SpansItsSizeAndHeightRange) {
    const Land land({eastward_ramp(), 0, glm::dvec2(100, 20), glm::vec2(10, 60)});
    EXPECT_FLOAT_EQ(land.spot({-50, 0}).height, 10);
    EXPECT_FLOAT_EQ(land.spot({20, 5}).height, 45);
    EXPECT_LT(glm::distance(land.normal({50, 10}, 60), glm::normalize(glm::vec3(-1, 2, 0))), 1e-3);
    EXPECT_TRUE(land.contains({50, -10}));
    EXPECT_FALSE(land.contains({50.1, 0}));
    EXPECT_FALSE(land.contains({0, NAN}));
}

TEST(MappedLand, KeepsItsProportionsWhenFitted) {
    const Land land({.heightmap = eastward_ramp(), .fit = 500});
    EXPECT_EQ(land.size(), glm::dvec2(500, 250));
}

TEST(MappedLand, InASeaRunsDownToTheSeaFloorWithoutAStep) {
    const Land land({eastward_ramp(), 0, glm::dvec2(100, 100), glm::vec2(-5, 20)});
    for (double x = 0; x < 1000; x += 0.5)
        ASSERT_NEAR(land.spot({x, 7}).height, land.spot({x + 0.5, 7}).height, 1) << x;
    EXPECT_NEAR(land.spot({1000, 7}).height, -30, 0.5);
    EXPECT_TRUE(land.contains({1e5, 0}));
}

TEST(Sites, ADiscIsLevelAndBareAndLeavesTheRestAlone) {
    const glm::dvec2 center(0, -150);
    const Land wild({});
    const Land land({.sites = {{.position = center, .radius = 10, .blend = 5}}});
    for (const glm::dvec2 xz : scatter_points(center, 25, 500)) {
        const double distance = glm::distance(xz, center);
        if (distance < 10) {
            ASSERT_FLOAT_EQ(land.spot(xz).height, wild.spot(center).height);
            ASSERT_EQ(land.spot(xz).site, 1);
            ASSERT_EQ(cover_of(land, xz).fertility, 0);
        } else if (distance > 15) {
            ASSERT_EQ(land.spot(xz).height, wild.spot(xz).height);
            ASSERT_EQ(land.spot(xz).site, 0);
        }
    }
}

TEST(Sites, APathClimbsWithTheLandAndIsLevelAcross) {
    const Land land({.heightmap = eastward_ramp(),
                     .size = glm::dvec2(100),
                     .height_range = glm::vec2(0, 20),
                     .sites = {{.from = glm::dvec2(-30, -30), .to = glm::dvec2(30, 30)}}});
    for (const double along : {-30, -11, 4, 30}) {
        EXPECT_NEAR(land.spot({along, along}).height, 10 + along / 5, 1e-3);
        EXPECT_NEAR(land.spot({along + 0.6, along - 0.6}).height, 10 + along / 5, 1e-3);
    }
}

TEST(Sites, ALaterOneIsCutIntoAnEarlierOne) {
    const Land land(
        {.height_range = glm::vec2(0),
         .sites = {{.position = glm::dvec2(0), .radius = 50, .height = 4, .bare = false},
                   {.position = glm::dvec2(10, 0), .radius = 3, .height = 2}}});
    EXPECT_EQ(land.spot({10, 0}).height, 2);
    EXPECT_EQ(land.spot({-10, 0}).height, 4);
    EXPECT_EQ(cover_of(land, {-10, 0}).fertility, 1);
    EXPECT_EQ(land.heights(), glm::vec2(0, 4));
}

TEST(Sites, HalfAPathIsRefused) {
    EXPECT_THROW(Land({.sites = {{.from = glm::dvec2(0)}}}), dio::InputError);
}

} // namespace
} // namespace terrain
