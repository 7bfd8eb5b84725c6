#include "conditions.hpp"
#include "wind.hpp"

#include <glm/geometric.hpp>
#include <gtest/gtest.h>

namespace {

constexpr float step_length = 1.0f / 60;

TEST(Conditions, WindTravelsToItsAzimuth) {
    const glm::vec3 east = weather::settled({.wind_speed = 5, .wind_direction = 90}).wind;
    const glm::vec3 north = weather::settled({.wind_speed = 5, .wind_direction = 0}).wind;
    EXPECT_LT(glm::distance(east, {5, 0, 0}), 1e-5f);
    EXPECT_LT(glm::distance(north, {0, 0, -5}), 1e-5f);
}

TEST(Conditions, FollowAChangeInSmallStepsAndArrive) {
    const weather::Settings storm{.wind_speed = 20, .fog = 0.1f, .rain = 1, .snow = 1};
    weather::Conditions now = weather::settled({});
    for (const weather::Settings& goal : {storm, weather::Settings{}}) {
        for (int step = 0; step < 90 * 60; ++step) {
            const weather::Conditions next = weather::follow(now, goal, step_length);
            ASSERT_LT(glm::distance(next.wind, now.wind), 0.5f);
            ASSERT_NEAR(next.fog, now.fog, 0.003f);
            ASSERT_NEAR(next.rain, now.rain, 0.03f);
            ASSERT_NEAR(next.overcast, now.overcast, 0.03f);
            ASSERT_NEAR(next.snow_depth, now.snow_depth, 0.003f);
            now = next;
        }
        EXPECT_TRUE(now == weather::settled(goal));
    }
}

TEST(Conditions, ArriveEvenOverTheLongestTransition) {
    const weather::Settings goal{.fog_base = 900, .rain = 1, .transition = 600};
    weather::Conditions now = weather::settled({});
    for (int step = 0; step < 3600 * 60; ++step)
        now = weather::follow(now, goal, step_length);
    EXPECT_TRUE(now == weather::settled(goal));
}

TEST(Conditions, GroundStaysWetAfterTheRain) {
    weather::Conditions now = weather::settled({.rain = 1});
    for (int step = 0; step < 5 * 60; ++step)
        now = weather::follow(now, {}, step_length);
    EXPECT_LT(now.rain, 0.01f);
    EXPECT_GT(now.wetness, 0.4f);
}

TEST(Conditions, SkyClosesAsRainOrSnowRises) {
    EXPECT_EQ(weather::settled({}).overcast, 0);
    EXPECT_GT(weather::settled({.snow = 0.5f}).overcast, 0.5f);
    EXPECT_LT(weather::settled({.rain = 0.3f}).overcast, weather::settled({.rain = 0.6f}).overcast);
    EXPECT_EQ(weather::settled({.rain = 1, .overcast = 0.25f}).overcast, 0.25f);
}

TEST(Wind, GustsVaryRoundTheMean) {
    constexpr int samples = 4096;
    const weather::Wind wind{.mean = {6, 0, 0}, .gustiness = 1};
    glm::vec3 sum(0);
    float least = 6;
    float most = 6;
    for (int sample = 0; sample < samples; ++sample) {
        const glm::vec3 velocity = wind.at({sample * 3.1, 0, sample * 0.77});
        sum += velocity;
        least = std::min(least, velocity.x);
        most = std::max(most, velocity.x);
    }
    EXPECT_LT(glm::distance(sum / float{samples}, wind.mean), 0.1f);
    EXPECT_LT(least, 2);
    EXPECT_GT(most, 10);
}

TEST(Wind, GustsTravelWithTheAir) {
    const weather::Wind before{.mean = {6, 0, 0}, .gustiness = 1};
    weather::Wind after = before;
    after.drift = before.drift_at(1e5);
    EXPECT_LT(glm::distance(after.at({6e5 + 3, 0, 4}), before.at({3, 0, 4})), 1e-3f);
}

} // namespace
