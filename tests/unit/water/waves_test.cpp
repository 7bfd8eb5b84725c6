#include "waves.hpp"

#include <diorama/frame.hpp>

#include <gtest/gtest.h>

#include <numbers>

namespace water {
namespace {

constexpr double pi = std::numbers::pi;

Waves sum_of(std::initializer_list<Wave> list) {
    Waves waves;
    waves.assign(list);
    return waves;
}

TEST(SineWave, RisesFromTheLevelToTwiceItsAmplitudeAndTravels) {
    const Waves waves =
        sum_of({{.amplitude = 0.5, .wavelength = 8, .speed = 3, .direction = {1, 0}}});
    EXPECT_NEAR(waves.sample({0, 5}, 0).height, 0.25, 1e-9);
    EXPECT_NEAR(waves.sample({2, 5}, 0).height, 1, 1e-9);
    EXPECT_NEAR(waves.sample({6, 5}, 0).height, 0, 1e-9);
    EXPECT_NEAR(waves.sample({5, 5}, 1).height, 1, 1e-9);
}

TEST(SineWave, HasTheNormalOfItsDerivative) {
    const Waves waves = sum_of({{.amplitude = 0.5, .wavelength = 8, .direction = {0, 1}}});
    const glm::dvec3 expected = glm::normalize(glm::dvec3(0, 1, -0.5 * 2 * pi / 8));
    EXPECT_LT(glm::distance(waves.sample({0, 0}, 0).normal, expected), 1e-3);
}

TEST(CircularWave, SpreadsFromItsCentreAndDecaysWithTimeAndDistance) {
    const Waves waves = sum_of({{.amplitude = 1,
                                 .wavelength = 4,
                                 .speed = 2,
                                 .center = {10, 20},
                                 .decay = 0.5,
                                 .falloff = 0.1}});
    const double crest = 2 * std::exp(-0.5 * 2) * std::exp(-0.1 * 5);
    EXPECT_NEAR(waves.sample({13, 24}, 2).height, crest, 1e-9);
    EXPECT_NEAR(waves.sample({5, 20}, 2).height, crest, 1e-9);
}

TEST(GerstnerWave, IsATrochoid) {
    const Waves waves = sum_of(
        {{.shape = Shape::gerstner, .amplitude = 0.8, .wavelength = 2 * pi, .direction = {1, 0}}});
    for (int step = 0; step < 20; ++step) {
        const double angle = step * pi / 10;
        EXPECT_NEAR(waves.sample({angle + 0.8 * std::cos(angle), 0}, 0).height,
                    0.8 * std::sin(angle), 1e-3);
    }
}

TEST(GerstnerWave, NeverLoopsHoweverSteep) {
    const Waves waves =
        sum_of({{.shape = Shape::gerstner, .amplitude = 5, .wavelength = 3, .direction = {1, 0}}});
    for (int step = 0; step < 300; ++step) {
        const double x = step * 0.01;
        EXPECT_LT(waves.displacement({x, 0}, 0).x - waves.displacement({x + 0.01, 0}, 0).x, 0.01);
    }
}

} // namespace
} // namespace water
