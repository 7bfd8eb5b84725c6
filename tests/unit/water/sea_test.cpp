#include "soundings.hpp"
#include "wind_sea.hpp"

#include <gtest/gtest.h>

namespace water {
namespace {

TEST(WindSea, TravelsDownwind) {
    for (int azimuth = 0; azimuth < 360; azimuth += 50) {
        const glm::dvec2 way = dio::xz(dio::direction(azimuth));
        WindSea sea;
        sea.set_state({.wind = way * 10.0, .fetch = {}});
        // A surface that moves along falls where it rises ahead.
        glm::dvec2 travel(0);
        for (int index = 0; index < 2000; ++index) {
            const glm::dvec2 point(index * 3.7, index % 41 * 11.3);
            const auto height = [&](glm::dvec2 step, double time) {
                return sea.displacement(point + step, time).y;
            };
            const double now = height({0, 0}, 0);
            travel -= (height({0, 0}, 0.05) - now) *
                      glm::dvec2(height({0.1, 0}, 0) - now, height({0, 0.1}, 0) - now);
        }
        EXPECT_GT(glm::dot(glm::normalize(travel), way), 0.95) << azimuth;
    }
}

TEST(WindSea, WithoutAFetchStaysLowAndIsCalmerOnASmallLake) {
    const Spectrum breeze({.wind = {3, 0}, .fetch = {}});
    const Spectrum pond({.wind = {3, 0}, .fetch = {}, .width = 40});
    EXPECT_GT(Spectrum({.wind = {15, 0}, .fetch = {}}).height, 3 * breeze.height);
    EXPECT_LT(Spectrum({.wind = {60, 0}, .fetch = {}}).height, 3);
    EXPECT_LT(pond.height, breeze.height / 3);
    EXPECT_LT(pond.ripples, breeze.ripples / 2);
}

TEST(WindSea, DoesNotJumpAsItClimbsTheLadderEvenFarAwayAndLate) {
    const auto state = [](double speed) {
        return SeaState{.wind = {speed, 0.3 * speed}, .fetch = 1e6};
    };
    const auto rung = [&](double speed) {
        return std::floor(top_of_ladder(Spectrum(state(speed))));
    };
    WindSea sea;
    int climbs = 0;
    for (int step = 1000; step < 30000; ++step) {
        const double speed = step * 1e-3;
        if (rung(speed) == rung(speed + 1e-3)) continue;
        ++climbs;
        sea.set_state(state(speed));
        const glm::dvec3 before = sea.displacement({1e6, -3e5}, 5000);
        sea.set_state(state(speed + 1e-3));
        EXPECT_LT(glm::distance(sea.displacement({1e6, -3e5}, 5000), before),
                  0.01 * sea.spectrum().height)
            << speed;
    }
    EXPECT_GE(climbs, 4);
}

TEST(WindSea, DoesNotRepeatFromSquareToSquare) {
    WindSea sea;
    sea.set_state({.wind = {15, 0}, .fetch = 1e5});
    for (int index = 0; index < shaping_cascades; ++index) {
        const glm::dvec2 axis = sea.cascades()[index].axis();
        const glm::dvec2 square = axis / glm::dot(axis, axis);
        double product = 0;
        double power = 0;
        dio::for_each_cell({100, 100}, [&](glm::ivec2 cell) {
            const glm::dvec2 point = glm::dvec2(cell) * 97.3;
            const double height = sea.displacement(point, 0).y;
            product += height * sea.displacement(point + square, 0).y;
            power += height * height;
        });
        EXPECT_LT(std::abs(product) / power, 0.15) << index;
    }
}

TEST(Soundings, GiveTheTimeToTheShoreOfAPlaneBeach) {
    constexpr double slope = 0.04;
    const Soundings shore =
        sound_shore({0, 0}, 4, [](glm::dvec2 at) { return slope * (at.x - 9); });
    for (const int column : {3, 10, 25}) {
        const double expected = 2 * std::sqrt((4 * column - 9) / (gravity * slope));
        EXPECT_NEAR(std::sqrt(shore[{column, 30}].y), expected, 0.15 * expected) << column;
    }
    EXPECT_EQ((shore[{50, 30}].z), 0);
}

} // namespace
} // namespace water
