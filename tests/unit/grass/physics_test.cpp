// The blade physics that the compute shaders run, compiled as C++.
#include <diorama/random.hpp>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>
#include <gtest/gtest.h>

#include <utility>

namespace {

namespace physics {
using namespace glm;
#include "../../../shaders/grass/physics.glsl"
} // namespace physics

constexpr float round_length = 1.0f / 30;
constexpr float blade_size = 0.8f;

struct TestBlade {
    glm::vec3 facing{0, 0, 1};
    float droop = 0.3f;
    float stiffness = 1;
    physics::Sway sway{physics::UP, glm::vec3(0)};

    glm::vec3 load(glm::vec3 wind) const {
        return physics::load_on(facing, droop, wind, stiffness);
    }

    void blow(glm::vec3 wind, int rounds, float seconds = round_length) {
        for (int round = 0; round < rounds; ++round)
            sway = physics::advance(sway, load(wind), stiffness, seconds);
    }

    physics::Curve curve() const { return physics::curve_of(sway.lean, blade_size); }

    /// By summing short chords, which owes nothing to the shader's own quadrature.
    float measured_length() const {
        constexpr int chords = 100;
        const auto [control, tip] = curve();
        glm::vec3 last(0);
        float sum = 0;
        for (int chord = 1; chord <= chords; ++chord) {
            const float t = static_cast<float>(chord) / chords;
            const glm::vec3 point = 2 * t * (1 - t) * control + t * t * tip;
            sum += glm::distance(std::exchange(last, point), point);
        }
        return sum;
    }
};

TEST(Blade, KeepsItsLengthAndStaysAboveGroundInAGale) {
    dio::Random random(1);
    for (const float stiffness : {0.15f, 1.0f, 10.0f}) {
        for (const float droop : {0.0f, 1.3f}) {
            TestBlade blade{.droop = droop, .stiffness = stiffness};
            for (int gust = 0; gust < 300; ++gust) {
                const glm::vec3 wind(random.uniform(-1, 1), random.uniform(-1, 1),
                                     random.uniform(-1, 1));
                blade.blow(wind * random.uniform(0, 120), 1 + gust % 5);
                ASSERT_NEAR(blade.measured_length(), blade_size, 0.01f * blade_size);
                ASSERT_GT(blade.curve().tip.y, 0);
            }
        }
    }
}

TEST(Blade, KeepsItsLengthThroughAStepOfTenHours) {
    TestBlade blade;
    blade.blow({30, 0, 0}, 3);
    blade.blow({30, 0, 0}, 1, 36000);
    EXPECT_NEAR(blade.measured_length(), blade_size, 0.01f * blade_size);
}

TEST(Blade, IsTheSameAfterTenHoursOfSteps) {
    TestBlade blade;
    blade.blow({8, 0, 3}, 300);
    const glm::vec3 settled = blade.curve().tip;
    blade.blow({8, 0, 3}, 10 * 3600 * 30);
    EXPECT_LT(glm::distance(blade.curve().tip, settled), 1e-4f);
    EXPECT_NEAR(blade.measured_length(), blade_size, 0.01f * blade_size);
}

TEST(Blade, LeansDownwindAndRecovers) {
    TestBlade blade;
    blade.blow({0, 0, 0}, 150);
    const glm::vec3 rest = blade.curve().tip;
    blade.blow({5, 0, 0}, 150);
    const float in_breeze = blade.curve().tip.x;
    blade.blow({20, 0, 0}, 150);
    EXPECT_GT(in_breeze, 0.2f * blade_size);
    EXPECT_GT(blade.curve().tip.x, 1.5f * in_breeze);
    blade.blow({0, 0, 0}, 150);
    EXPECT_LT(glm::distance(blade.curve().tip, rest), 1e-3f);
}

TEST(Blade, SettlesInThePoseThatFarBladesTake) {
    for (const float stiffness : {0.15f, 1.0f, 10.0f}) {
        for (const float speed : {0.0f, 5.0f, 60.0f}) {
            TestBlade blade{.stiffness = stiffness};
            blade.blow({speed, 0, 0}, 600);
            const glm::vec3 balance = physics::above_ground(blade.load({speed, 0, 0}));
            EXPECT_LT(glm::distance(blade.sway.lean, balance), 0.01f) << stiffness << " " << speed;
        }
    }
}

} // namespace
