#include "cascades.hpp"

#include <diorama/frame.hpp>
#include <gtest/gtest.h>

namespace shadows {
namespace {

constexpr int resolution = 1024;

std::vector<Span> planned(const Coverage& coverage) {
    std::vector<Span> spans;
    plan_spans(coverage, spans);
    return spans;
}

/// Where a point in the world falls in a map, in texels.
glm::vec2 texel_of(const Cascade& cascade, glm::dvec3 point) {
    return cascade.in_box(point) * (resolution / 2.0);
}

TEST(Spans, EachLiesInsideThePartOfTheNextThatDoesNotBlend) {
    for (int maps = 2; maps <= 4; ++maps) {
        const std::vector<Span> spans = planned({200, 6000, maps, 2});
        ASSERT_EQ(spans.size(), maps + 2);
        for (size_t index = 1; index < spans.size(); ++index) {
            const Span& inner = spans[index - 1];
            const Span& outer = spans[index];
            const double blend = outer.lead > 0 ? 0.15 : 0.35; // As in sun_visibility.glsl.
            EXPECT_LT(std::abs(outer.lead - inner.lead) + inner.radius, outer.radius * (1 - blend))
                << "map " << index << " of " << maps;
        }
    }
}

TEST(Spans, ReachTheDistanceAndTheHorizonBehindTheCameraToo) {
    const std::vector<Span> spans = planned({200, 6000, 3, 1});
    EXPECT_DOUBLE_EQ(spans.at(2).radius - spans.at(2).lead, 200);
    EXPECT_DOUBLE_EQ(spans.at(3).radius - spans.at(3).lead, 6000);
}

TEST(Spans, HaveNoCoarseMapForAHorizonWithinTheDistance) {
    EXPECT_EQ(planned({200, 0, 3, 2}).size(), 3);
    EXPECT_EQ(planned({200, 200, 3, 2}).size(), 3);
}

TEST(LightAxes, AreRightHandedUnderAnOverheadSunToo) {
    for (const glm::dvec3 to_light : {dio::direction(130, 5), glm::dvec3(0, 1, 0)}) {
        const glm::dmat3 axes = light_axes(to_light);
        EXPECT_LT(glm::distance(glm::cross(axes[0], axes[1]), to_light), 1e-12);
    }
}

TEST(Cascade, IsDrawnWhereItIsLookedUp) {
    const glm::dvec3 origin(5, 2, -7);
    const Cascade cascade = place_cascade({3000, 0, true}, resolution,
                                          light_axes(dio::direction(250, 8)), {}, {40, 3, 10});
    const glm::vec4 point(300, -40, 800, 1);
    const glm::vec4 drawn = cascade.projection() * cascade.view(origin) * point;
    const glm::dvec3 looked_up = cascade.in_box(origin + glm::dvec3(point));
    EXPECT_LT(cascade.aspect(), 0.5f);
    EXPECT_NEAR(drawn.x, looked_up.x, 1e-6);
    EXPECT_NEAR(drawn.y, looked_up.y, 1e-6);
    EXPECT_NEAR(drawn.z, looked_up.z * 0.5 + 0.5, 1e-6);
}

TEST(Cascade, MovesByWholeTexelsAThousandKilometresOut) {
    const glm::dmat3 axes = light_axes(dio::direction(200, 30));
    const glm::dvec3 point(1e6, 0, -1e6);
    Cascade cascade = place_cascade({10}, resolution, axes, {}, point);
    const glm::vec2 first = texel_of(cascade, point);
    for (int step = 1; step < 100; ++step) {
        const glm::dvec3 camera = point + glm::dvec3(0.0371, 0.011, -0.023) * (1.0 * step);
        cascade = place_cascade({10}, resolution, axes, cascade.center, camera);
        const glm::vec2 moved = texel_of(cascade, point) - first;
        EXPECT_LT(glm::distance(moved, glm::round(moved)), 1e-3);
    }
}

TEST(Cascade, TurnsAboutItsPivotWhenTheSunMoves) {
    const glm::dvec3 camera(1e6, 0, -1e6);
    const glm::dvec3 point = camera + glm::dvec3(3, -2, 1);
    const Cascade before =
        place_cascade({10}, resolution, light_axes(dio::direction(200, 30)), {}, camera);
    const Cascade after = place_cascade({10}, resolution, light_axes(dio::direction(200.01, 30)),
                                        before.center, camera);
    const glm::vec2 moved = texel_of(after, point) - texel_of(before, point);
    EXPECT_LT(glm::distance(moved, glm::round(moved)), 0.05);
}

} // namespace
} // namespace shadows
