#include "atmosphere.hpp"
#include "cloud_cover.hpp"
#include "computed_sky.hpp"

#include <support/picture.hpp>

#include <glm/exponential.hpp>
#include <gtest/gtest.h>

namespace skybox {
namespace {

using dio::test::gap;

TEST(Atmosphere, ZenithTransmittanceMatchesTheClosedForm) {
    // An exponential layer is as thick as its scale height, and a tent as half its width.
    const glm::vec3 depth = glm::vec3(5.802e-6f, 13.558e-6f, 33.1e-6f) * 8e3f + 4.44e-6f * 1.2e3f +
                            glm::vec3(0.650e-6f, 1.881e-6f, 0.085e-6f) * 15e3f;
    EXPECT_LT(gap(transmittance(0, 1), glm::exp(-depth)), 0.001f);
}

TEST(Atmosphere, ASunAtThirtyDegreesShinesThroughTwiceTheAir) {
    const glm::vec3 zenith = transmittance(0, 1);
    EXPECT_LT(gap(transmittance(0, 0.5f), zenith * zenith), 0.003f);
}

TEST(Atmosphere, TheSkyIsBlueAtNoonAndRedTowardsTheSettingSun) {
    const Atmosphere air;
    const glm::vec3 noon =
        air.radiance(0, Bearing{0, 40}.direction(), Bearing{180, 60}.direction());
    EXPECT_GT(noon.b, 1.5f * noon.g);
    EXPECT_GT(noon.g, 1.5f * noon.r);
    const glm::vec3 dusk =
        air.radiance(0, Bearing{270, 2}.direction(), Bearing{270, 0}.direction());
    EXPECT_GT(dusk.r, 1.5f * dusk.g);
    EXPECT_GT(dusk.g, 1.5f * dusk.b);
}

TEST(DayCycle, TheSunRisesInTheEastAndSetsInTheWest) {
    EXPECT_LT(gap(sun_at(6).direction(), {1, 0, 0}), 1e-5f);
    EXPECT_LT(gap(sun_at(12).direction(), Bearing{180, 90 - latitude}.direction()), 1e-5f);
    EXPECT_LT(gap(sun_at(18).direction(), {-1, 0, 0}), 1e-5f);
}

TEST(DayCycle, TheClockTurnsOnceInADayLengthOrStandsStill) {
    EXPECT_DOUBLE_EQ(hour_at(9, 240, 30), 12);
    EXPECT_DOUBLE_EQ(hour_at(9, 240, 30 + 240e6), 12);
    EXPECT_DOUBLE_EQ(hour_at(9, 0, 30), 9);
}

TEST(DayCycle, AShortNightPassesSoonAndLeavesTheDayItsPace) {
    const auto hour = [](double time) { return 17 + hastened(17, 2400, 50, time) / 100; };
    EXPECT_NEAR(hour(0), 17, 1e-9);
    EXPECT_NEAR(hour(200), 19, 1e-9);
    EXPECT_NEAR(hour(225), 24, 1e-9);
    EXPECT_NEAR(hour(350), 24 + 6, 1e-9);
    EXPECT_NEAR(hour(1450), 24 + 17, 1e-9);
}

TEST(DayCycle, AnElevationPastTheZenithComesDownTheOtherSide) {
    for (const float elevation : {100.0f, -130.0f, 300.0f}) {
        const Bearing bearing = upright({20, elevation});
        EXPECT_LE(std::abs(bearing.elevation), 90);
        EXPECT_LT(gap(bearing.direction(), Bearing{20, elevation}.direction()), 1e-5f);
    }
}

TEST(ComputedSky, TheLightNeverJumpsAsTheSunHandsOverToTheMoon) {
    ComputedSky sky;
    const auto directed = [](const Light& light) {
        return light.direction *
               dio::luminance(light.on_ground + light.on_cumulus + light.on_cirrus);
    };
    Light before = sky.light(sun_at(17.5));
    for (int second = 1; second < 2 * 3600; ++second) {
        const Light now = sky.light(sun_at(17.5 + second / 3600.0));
        const float unnoticed =
            0.02f * (dio::luminance(now.from_above()) + glm::length(directed(now)));
        ASSERT_LT(gap(directed(now), directed(before)), unnoticed) << second;
        ASSERT_LT(gap(now.from_above(), before.from_above()), unnoticed) << second;
        before = now;
    }
    EXPECT_GT(before.direction.y, 0.2f);
    EXPECT_EQ(before.daylight, 0);
}

TEST(ComputedSky, WhiteMatteIsAboutOneAtNoonAndDimAndBlueAtMidnight) {
    ComputedSky sky;
    EXPECT_NEAR(dio::luminance(sky.light(sun_at(12)).on_level_ground()), 1, 0.15);
    const glm::vec3 night = sky.light(sun_at(0)).on_level_ground();
    EXPECT_GT(dio::luminance(night), 0.02f);
    EXPECT_LT(dio::luminance(night), 0.1f);
    EXPECT_GT(night.b, 2 * night.r);
}

TEST(ComputedSky, TheDomeDoesNotDependOnWhereTheSunHasBeen) {
    ComputedSky travelled;
    for (const float elevation : {40.0f, -30.0f, 3.9f})
        travelled.dome(Bearing{0, elevation});
    EXPECT_TRUE(travelled.dome(Bearing{0, 3.3f}).cells ==
                ComputedSky().dome(Bearing{0, 3.3f}).cells);
}

TEST(Dome, AnEvenSkyLightsEverySideWithItsOwnRadiance) {
    const Dome dome({96, 96});
    AmbientCube cube;
    dio::for_each_cell(dome.size, [&](glm::ivec2 cell) {
        cube.gather(dome_direction(dome.center(cell)), glm::vec3(solid_angle(dome, cell)));
    });
    for (const glm::vec3 side : cube.sides)
        EXPECT_LT(gap(side, glm::vec3(1)), 0.005f);
}

TEST(Dome, AmbientLightTurnsWithTheSky) {
    AmbientCube cube;
    cube.sides[AmbientCube::north] = glm::vec3(2);
    cube.sides[AmbientCube::east] = glm::vec3(1);
    // With the sky's north in the east, its east is in the south.
    const auto factors = ambient_polynomial(cube, {1, 0, 0});
    EXPECT_EQ(factors[1], glm::vec3(1));
    EXPECT_EQ(factors[2], glm::vec3(0.5f));
}

TEST(CloudCover, TheLightFadesSteadilyAsAStormClosesIn) {
    const Light clear = ComputedSky().light(sun_at(12));
    float before = dio::luminance(cover_sky(clear, 0.35f, 0).light.on_level_ground());
    for (int tenths = 1; tenths <= 10; ++tenths) {
        const Light light = cover_sky(clear, 0.35f, static_cast<float>(tenths) / 10).light;
        EXPECT_LT(dio::luminance(light.on_level_ground()), before) << tenths;
        before = dio::luminance(light.on_level_ground());
    }
    EXPECT_GT(before, 0.1f);
}

} // namespace
} // namespace skybox
