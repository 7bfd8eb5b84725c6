#include "batches.hpp"
#include "grid.hpp"

#include <gtest/gtest.h>

#include <set>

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

TEST(Grid, GivesEachCellInRangeAPlaceOfItsOwn) {
    for (const double radius : {1.0, 7.9, 8.0, 33.3}) {
        for (const double x : {0.0, -3.99, 1e6 + 2}) {
            const int side = grass::window_side(radius, grass::plot_size);
            std::set<int> places;
            grass::for_cells_near({x, -x}, radius, grass::plot_size, [&](glm::ivec2 cell, double) {
                EXPECT_TRUE(places.insert(grass::wrapped_index(cell, side)).second);
            });
            EXPECT_FALSE(places.empty());
        }
    }
}

TEST(Grid, FindsTheTileOfAPlotOnBothSidesOfTheOrigin) {
    EXPECT_TRUE(grass::tile_of({3, 4}) == glm::ivec2(0, 1));
    EXPECT_TRUE(grass::tile_of({-1, -5}) == glm::ivec2(-1, -2));
}

} // namespace
