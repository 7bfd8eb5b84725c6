#include "lightning.hpp"

#include <gtest/gtest.h>

namespace {

int strikes_in_ten_minutes(float per_minute) {
    weather::StrikeClock clock;
    int strikes = 0;
    for (int step = 0; step < 600 * 60; ++step)
        if (clock.advance(1.0 / 60, per_minute, 7)) ++strikes;
    return strikes;
}

TEST(Lightning, StrikesAsOftenAsAsked) {
    EXPECT_EQ(strikes_in_ten_minutes(0), 0);
    EXPECT_NEAR(strikes_in_ten_minutes(12), 120, 10);
}

TEST(Lightning, FlashesAtOnceAndIsOverWithinASecond) {
    const weather::Strike strike{.time = 5, .seed = 3};
    EXPECT_EQ(strike.brightness(4.99), 0);
    EXPECT_GT(strike.brightness(5), 0.5f);
    EXPECT_EQ(strike.brightness(6), 0);
}

TEST(Lightning, TrunkRunsUnbrokenFromCloudToGround) {
    const weather::Bolt bolt = weather::make_bolt(11);
    EXPECT_EQ(bolt.front().from.y, 1);
    for (int piece = 1; piece < weather::trunk_pieces; ++piece)
        EXPECT_TRUE(bolt.at(piece).from == bolt.at(piece - 1).to);
    EXPECT_TRUE(bolt.at(weather::trunk_pieces - 1).to == glm::vec3(0));
}

} // namespace
