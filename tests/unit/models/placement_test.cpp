#include "placement.hpp"
#include "support/picture.hpp"

#include <glm/trigonometric.hpp>
#include <gtest/gtest.h>

namespace models::test {
namespace {

using dio::test::gap;

Mesh box_round(glm::dvec3 middle) {
    return {.middle = middle, .half_size = {1, 2, 1}};
}

TEST(Placement, AModelStandsOnALowOriginOrElseOnItsLowestPoint) {
    Object object;
    object.on = Support::land;
    EXPECT_DOUBLE_EQ(stance_of(object, box_round({0, 1.5, 0})).pose.middle.y, 1.5);
    EXPECT_DOUBLE_EQ(stance_of(object, box_round({0, 0, 0})).pose.middle.y, 2);
    const Stance surveyed = stance_of(object, box_round({5e6, 300, 7e6}));
    EXPECT_EQ(surveyed.pose.middle, glm::dvec3(0, 2, 0));
    EXPECT_EQ(surveyed.contact, glm::dvec3(5e6, 0, 7e6));
}

TEST(Placement, RotationsAreAboutXThenYThenZ) {
    Object object;
    object.rotation = {90, 90, 0};
    EXPECT_LT(gap(stance_of(object, box_round({0, 1, 0})).pose.middle, {1, 0, 0}), 1e-6);
}

TEST(Placement, SpinningLeavesThePivotInPlace) {
    Object object;
    object.up = Up::z;
    object.pivot = {1, 2, 3};
    object.axis = {0, 5, 0};
    const Mesh mesh = box_round({0, 2, 0});
    const Pose pose = spun(stance_of(object, mesh).pose, object, mesh, {}, 90);
    const auto moved = [&](glm::dvec3 in_file) {
        return pose.middle + pose.basis * (upright(in_file, Up::z) - mesh.middle);
    };
    EXPECT_LT(gap(moved({1, 2, 3}), upright({1, 2, 3}, Up::z)), 1e-6);
    EXPECT_LT(gap(moved({1, 2, 4}), upright({2, 2, 3}, Up::z)), 1e-6);
}

TEST(Placement, AHullLiesAlongASwellAndIgnoresRipples) {
    const Plane plane = plane_under_hull({10, 0}, {2, 0}, {0, 1}, [](glm::dvec2 point) {
        return 0.2 * point.x + 0.1 * std::sin(glm::radians(360 * point.x));
    });
    EXPECT_NEAR(plane.height, 2, 1e-9);
    EXPECT_LT(gap(tilt_to(plane.normal)[0], glm::normalize(glm::vec3(1, 0.2, 0))), 1e-6);
}

TEST(Placement, PlantsLeanDownwindAndMoreInAStorm) {
    EXPECT_EQ(sway_in({0, 0, 0}, 1, 10, 3, 0).bend, glm::vec2(0));
    const float in_breeze = sway_in({3, 0, 0}, 1, 10, 3, 0).bend.x * 100;
    const float in_storm = sway_in({60, 0, 0}, 1, 10, 3, 0).bend.x * 100;
    EXPECT_GT(in_breeze, 0);
    EXPECT_GT(in_storm, 2 * in_breeze);
    EXPECT_LT(in_storm, 2);
}

} // namespace
} // namespace models::test
