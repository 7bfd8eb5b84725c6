#include <diorama/grid.hpp>
#include <glm/vec3.hpp>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

TEST(Grid, StartsAsZerosUnlessItIsGivenAValue) {
    EXPECT_EQ(Grid<glm::vec3>({3, 2}).cells, std::vector(6, glm::vec3(0)));
    EXPECT_EQ(Grid<int>({1, 2}, 7).cells, std::vector({7, 7}));
}

TEST(Grid, IsStoredAndVisitedRowByRow) {
    Grid<int> grid({3, 2});
    int count = 0;
    for_each_cell(grid.size, [&](glm::ivec2 cell) { grid[cell] = count++; });
    EXPECT_EQ(grid.cells, std::vector({0, 1, 2, 3, 4, 5}));
    EXPECT_EQ(grid.row(1)[2], 5);
}

TEST(Grid, BlendsBetweenTheMiddlesOfCellsAndIsLevelBeyondThem) {
    Grid<float> grid({2, 2});
    grid.cells = {0, 4, 8, 12};
    EXPECT_EQ(grid.interpolate({0.25f, 0.5f}), 5);
    EXPECT_EQ(grid.sample(grid.center({1, 0})), 4);
    EXPECT_EQ(grid.sample({0.5f, 0.5f}), 6);
    EXPECT_EQ(grid.sample({-3, 9}), 8);
}

} // namespace
} // namespace dio::test
