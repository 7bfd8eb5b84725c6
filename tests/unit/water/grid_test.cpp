#include "grid.hpp"
#include "support/view.hpp"

#include <gtest/gtest.h>

#include <algorithm>

namespace water {
namespace {

constexpr Extent sea{.level = -3, .bounds = {{-1e5, -1e5}, {1e5, 1e5}}, .is_sea = true};
constexpr GridDetail detail{.cell = 0.25, .flat_cell = 8};

Grid grid_of(const dio_view& view, const Extent& extent, glm::dvec2 origin = {}) {
    Grid grid;
    choose_patches(dio::View(view), origin, extent, detail, grid);
    return grid;
}

dio_view seeing_all_round() {
    dio_view view = dio::test::make_view({0, 0, 0}, {0, 0, -1});
    for (float* plane : view.frustum)
        dio::store(glm::vec4(0, 0, 0, 1), plane);
    return view;
}

/// The steps of the patches that hold a point in lattice coordinates.
std::vector<float> steps_at(const Grid& grid, glm::vec2 point) {
    std::vector<float> steps;
    for (const Patch& patch : grid.patches)
        if (Rectangle{patch.corner, patch.corner + patch.step * patch_cells}.contains(point))
            steps.push_back(patch.step);
    return steps;
}

TEST(WaterGrid, HasAHundredOfItsFinestCellsAcrossTheEye) {
    const Grid grid = grid_of(seeing_all_round(), sea);
    const auto finest = std::ranges::count(grid.patches, 1.0f, &Patch::step);
    EXPECT_GE(finest * patch_cells * patch_cells, 100 * 100);
}

TEST(WaterGrid, CoversEachPointOnceAndCoarsensAStepAtATime) {
    const Grid grid = grid_of(seeing_all_round(), sea, {1234.5, -77.7});
    float before = steps_at(grid, {0.5, 0.5}).at(0);
    for (int x = 0; x < static_cast<int>(grid.rim); ++x) {
        const std::vector<float> steps = steps_at(grid, glm::vec2(x, x / 3) + 0.5f);
        ASSERT_EQ(steps.size(), 1U) << x;
        EXPECT_LE(std::max(steps[0] / before, before / steps[0]), 2) << x;
        before = steps[0];
    }
    EXPECT_EQ(std::ranges::max(grid.patches, {}, &Patch::step).step * detail.cell,
              detail.flat_cell);
}

TEST(WaterGrid, StaysFixedToTheWorldAsTheEyeMoves) {
    const glm::dvec2 origin(1e6 + 0.37, -51.9);
    const glm::dvec2 anchor = origin + glm::dvec2(grid_of(seeing_all_round(), sea, origin).anchor);
    const glm::dvec2 coarsest_cells = anchor / detail.flat_cell;
    EXPECT_LT(glm::distance(coarsest_cells, glm::round(coarsest_cells)), 1e-5);
}

TEST(WaterGrid, LeavesOutWhatIsOutOfSight) {
    const size_t all = grid_of(seeing_all_round(), sea).patches.size();
    EXPECT_LT(grid_of(dio::test::make_view({0, 0, 0}, {0, 0, -1}), sea).patches.size(), all / 2);
    EXPECT_TRUE(grid_of(dio::test::make_view({0, 0, 0}, {0, 9, -1}), sea).patches.empty());
}

TEST(WaterGrid, ReachesADistantLakeWithAFewPatches) {
    const Extent lake{.level = -3, .bounds = {{-50, -5100}, {50, -5000}}};
    const Grid grid = grid_of(seeing_all_round(), lake);
    EXPECT_EQ(steps_at(grid, (glm::vec2(1, -5050) - grid.anchor) / float{detail.cell}).size(), 1U);
    EXPECT_LE(grid.patches.size(), 4U);
}

} // namespace
} // namespace water
