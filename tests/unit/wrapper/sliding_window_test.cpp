#include <diorama/sliding_window.hpp>
#include <gtest/gtest.h>

#include <memory>
#include <set>

namespace dio::test {
namespace {

TEST(CellsNear, AreThoseThatTheCircleTouches) {
    std::vector<glm::i64vec2> cells;
    std::vector<double> distances;
    for_cells_near({-1, 1}, 1.2, 4, [&](glm::i64vec2 cell, double distance) {
        cells.push_back(cell);
        distances.push_back(distance);
    });
    EXPECT_EQ(cells, (std::vector<glm::i64vec2>{{-1, -1}, {-1, 0}, {0, 0}}));
    EXPECT_EQ(distances, std::vector({1.0, 0.0, 1.0}));
}

TEST(WrappedCell, RepeatsOnBothSidesOfTheOrigin) {
    EXPECT_EQ(wrapped_cell({-1, -5}, 5), glm::ivec2(4, 0));
    EXPECT_EQ(wrapped_cell({7, -10'000'000'002}, 5), glm::ivec2(2, 3));
}

TEST(SlidingWindow, GivesEachCellInRangeASlotOfItsOwn) {
    for (const double radius : {1.0, 7.9, 8.0, 33.3})
        for (const double x : {0.0, -3.99, 1e6 + 2, 1e12}) {
            const SlidingWindow<int> window(window_side(radius, 4));
            std::set<int> taken;
            for_cells_near({x, -x}, radius, 4, [&](glm::i64vec2 cell, double) {
                EXPECT_TRUE(taken.insert(window.index(cell)).second);
            });
            EXPECT_FALSE(taken.empty());
        }
}

TEST(SlidingWindow, KeepsASlotUntilAnotherCellClaimsIt) {
    SlidingWindow<int> window(3);
    EXPECT_EQ(window.find({0, 0}), nullptr);
    window.claim({-1, 0}) = 7;
    window.claim({0, 0}) = 8;
    EXPECT_EQ(window.claim({-1, 0}), 7);
    EXPECT_EQ(window.find({2, 0}), nullptr);

    EXPECT_EQ(window.claim({2, 0}), 0);
    EXPECT_EQ(window.find({-1, 0}), nullptr);
    EXPECT_EQ(window.find({0, 0}), &window.slots()[window.index({0, 0})]);
    EXPECT_EQ(window.claim({0, 0}), 8);
}

TEST(SlidingWindow, HoldsNothingOnceClearedOrWithoutASide) {
    SlidingWindow<std::unique_ptr<int>> window(2);
    window.claim({1, 1}) = std::make_unique<int>();
    window.clear();
    EXPECT_EQ(window.find({1, 1}), nullptr);
    EXPECT_EQ(window.slots().back(), nullptr);
    EXPECT_EQ(SlidingWindow<int>().find({0, 0}), nullptr);
}

} // namespace
} // namespace dio::test
