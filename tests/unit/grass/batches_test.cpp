#include "batches.hpp"
#include "grid.hpp"

#include <gtest/gtest.h>

namespace {

TEST(Batches, ShareOutEveryBladeOnce) {
    std::vector<grass::Batch> batches;
    grass::add_batches(batches, {}, 2500, {});
    int next = 0;
    for (const grass::Batch& batch : batches) {
        EXPECT_EQ(batch.first, next);
        EXPECT_LE(batch.count, grass::max_batch_blades);
        next += batch.count;
    }
    EXPECT_EQ(next, 2500);
}

TEST(Detail, FallsWithDistance) {
    const grass::Detail detail{.full_distance = 10, .straight_distance = 16};
    const auto kept = [&](float height) {
        return detail.kept({.low = {0, -height, 0}, .high = {4, -height, 4}},
                           {.density = 100, .distance = 200});
    };
    EXPECT_EQ(kept(0), 1600);
    EXPECT_EQ(kept(10), 1600);
    EXPECT_NEAR(kept(40), 1600 / 8.0, 8);
    EXPECT_EQ(detail.segments(16), 1);
    EXPECT_EQ(detail.segments(4), 2);
    EXPECT_EQ(detail.segments(1), 4);
}

TEST(Grid, FindsTheTileOfAPlotOnBothSidesOfTheOrigin) {
    EXPECT_TRUE(grass::tile_of({3, 4}) == glm::ivec2(0, 1));
    EXPECT_TRUE(grass::tile_of({-1, -5}) == glm::ivec2(-1, -2));
}

} // namespace
