#include "support/render.hpp"

#include <diorama/frame.hpp>
#include <fmt/format.h>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

std::string box(glm::dvec3 position, glm::dvec3 size) {
    return fmt::format("[[plugin.box]]\nposition = {}\nsize = {}\n", toml(position), toml(size));
}

/// White matte ground at y = 0 under a sun of strength 1, with no light from the sky.
struct Stage {
    Camera camera;
    double azimuth = 180;
    double elevation = 45;
    std::string casters = {}; ///< More boxes, then more plugins.
    std::string settings = {};
    Shot shot = {};

    std::string scene() const {
        const glm::dvec3 below(glm::round(camera.position.x), -0.5, glm::round(camera.position.z));
        return fmt::format("{}[[plugin]]\nname = 'steady_sun'\nazimuth = {}\nelevation = {}\n"
                           "[[plugin]]\nname = 'shadows'\n{}\n[[plugin]]\nname = 'box'\n{}{}",
                           camera.toml(), azimuth, elevation, settings,
                           box(below, {12000, 1, 12000}), casters);
    }

    Picture picture() const { return render(scene(), shot); }

    Picture without_shadows() const {
        Shot plain = shot;
        plain.arguments = {"--set", "shadows.strength=0"};
        return render(scene(), plain);
    }

    /// The share of the sun that reaches a point on the ground.
    double sun_at(const Picture& picture, glm::dvec3 point) const {
        return picture.at(camera.project(point, picture.size)).g /
               glm::sin(glm::radians(elevation));
    }
};

class PoleUnderSun : public testing::TestWithParam<glm::dvec2> {};

TEST_P(PoleUnderSun, CastsHeightOverTangentAwayFromIt) {
    const double azimuth = GetParam().x;
    const double elevation = GetParam().y;
    const double length = 8;
    const double height = length * glm::tan(glm::radians(elevation));
    const double width = 0.4;
    const glm::dvec3 away = -direction(azimuth);
    const glm::dvec3 aside = direction(azimuth + 90);
    const Stage stage{.camera = {away * 4.0 + aside * 3.0 + glm::dvec3(0, 9, 0), away * 4.0},
                      .azimuth = azimuth,
                      .elevation = elevation,
                      .casters = box({0, height / 2, 0}, {width, height, width}),
                      .settings = "distance = 100",
                      .shot = {.size = {400, 300}}};
    const Picture picture = stage.picture();

    double tip = 2;
    while (stage.sun_at(picture, away * tip) < 0.5)
        tip += 0.02;
    // The far edge of the pole's top casts the tip. The bias lifts the ground by up to two texels.
    const double far_edge = width / 2 / glm::max(glm::abs(away.x), glm::abs(away.z));
    const double lift = 2 * 0.033; // The tip is in the second map, which is 34 m wide.
    EXPECT_NEAR(tip, length + far_edge, 0.06 + lift / glm::tan(glm::radians(elevation)));
    EXPECT_NEAR(stage.sun_at(picture, away * 4.0 + aside * 0.6), 1, 0.01);
    EXPECT_NEAR(stage.sun_at(picture, away * 4.0 - aside * 0.6), 1, 0.01);
    EXPECT_NEAR(stage.sun_at(picture, away * -1.5 + aside), 1, 0.01);
}

INSTANTIATE_TEST_SUITE_P(AzimuthAndElevation, PoleUnderSun,
                         testing::Values(glm::dvec2(90, 40), glm::dvec2(225, 20),
                                         glm::dvec2(340, 5)));

TEST(Shadows, LeaveOpenGroundCleanToTheHorizonUnderALowSun) {
    for (const char* quality : {"low", "medium", "high"}) {
        for (const double azimuth : {20, 130}) {
            const Stage stage{.camera = {{0, 6, 0}, {0, 0, -30}},
                              .azimuth = azimuth,
                              .elevation = 5,
                              .shot = {.quality = quality}};
            const Picture picture = stage.picture();
            const auto is_dimmed = [](glm::vec3 color) { return color.g > 0 && color.g < 0.086f; };
            EXPECT_EQ(picture.count(is_dimmed), 0) << quality << ", azimuth " << azimuth;
            EXPECT_GT(picture.mean().g, 0.05);
        }
    }
}

TEST(Shadows, StartAtTheFootOfAThinWallUnderALowSun) {
    const Stage stage{.camera = {{0.5, 2, 0.5}, {0.5, 0, 0}},
                      .azimuth = 270,
                      .elevation = 5,
                      .casters = box({-0.05, 0.5, 0}, {0.1, 1, 4})};
    const Picture picture = stage.picture();
    for (const double x : {0.02, 0.1, 0.5, 1.5})
        EXPECT_LT(stage.sun_at(picture, {x, 0, 0}), 0.01);
}

TEST(Shadows, HaveSoftEdgesThatRiseSteadily) {
    const Stage stage{.camera = {{0, 0.3, 0}, {0, 0, 0}},
                      .azimuth = 200,
                      .elevation = 90,
                      .casters = box({-5, 3, 0}, {10, 0.1, 10})};
    const Picture picture = stage.picture();
    int in_penumbra = 0;
    for (int x = 1; x < picture.size.x; ++x) {
        const float value = picture.at({x, 60}).g;
        const float rise = value - picture.at({x - 1, 60}).g;
        EXPECT_TRUE(rise >= -1e-3f && rise < 0.1f) << "pixel " << x << " rises by " << rise;
        if (value > 0.05f && value < 0.95f) ++in_penumbra;
    }
    EXPECT_GT(in_penumbra, 10);
}

TEST(Shadows, DoNotShimmerAsTheCameraMoves) {
    // Looking straight down, a move of whole pixels only shifts the picture.
    const double pixel = 2 * 2 * glm::tan(glm::radians(30.0)) / Shot{}.size.y;
    const int shift = 7;
    for (const double east : {0.0, 1e6}) {
        Stage stage{.camera = {{east, 2, 0}, {east, 0, 0}},
                    .azimuth = 110,
                    .elevation = 35,
                    .casters = box({east + 4, 3, 1.5}, {1, 0.3, 1})};
        const Picture before = stage.picture();
        stage.camera.position.x += shift * pixel;
        stage.camera.look_at.x += shift * pixel;
        const Picture after = stage.picture();

        const glm::ivec2 shared = before.size - glm::ivec2(shift, 0);
        const Picture shifted =
            paint(shared, [&](glm::ivec2 at) { return before.at(at + glm::ivec2(shift, 0)); });
        EXPECT_GT(shifted.count([](glm::vec3 color) { return color.g < 0.1f; }), 500);
        EXPECT_EQ(share_differing(shifted,
                                  paint(shared, [&](glm::ivec2 at) { return after.at(at); }), 0.01),
                  0);
    }
}

TEST(Shadows, FallFromAMountainFarOutsideThePicture) {
    // The peak is 2 km behind the camera, and its shadow ends 1430 m ahead.
    const Stage stage{.camera = {{0, 300, 0}, {0, 0, -700}},
                      .elevation = 5,
                      .casters = box({0, 150, 2050}, {400, 300, 100})};
    const Picture picture = stage.picture();
    EXPECT_LT(stage.sun_at(picture, {0, 0, -300}), 0.01);
    EXPECT_LT(stage.sun_at(picture, {0, 0, -1100}), 0.01);
    EXPECT_GT(stage.sun_at(picture, {0, 0, -1700}), 0.99);
    EXPECT_GT(stage.sun_at(picture, {400, 0, -1100}), 0.99);

    Stage at_our_feet = stage;
    at_our_feet.camera = {{0, 2, 0}, {0, 0, -2}};
    EXPECT_LT(at_our_feet.picture().mean().g, 1e-4);
}

TEST(Shadows, RunUnbrokenThroughEveryMapAndFadeOutWithoutAnEdge) {
    const Stage stage{.camera = {{0, 8, 0}, {0, 0, -16}},
                      .elevation = 80,
                      .casters = box({0, 30, 0}, {400, 1, 400}),
                      .settings = "distance = 50\nhorizon = 0",
                      .shot = {.size = {60, 600}}};
    const Picture picture = stage.picture();
    double before = 0;
    for (int metres = 6; metres < 60; ++metres) {
        const double sun = stage.sun_at(picture, {0, 0, -metres});
        EXPECT_LE(sun, metres < 30 ? 0 : before + 0.12) << metres << " m away";
        before = sun;
    }
    EXPECT_GT(before, 0.99);
}

TEST(Shadows, OfACutOutHaveItsHole) {
    const Stage stage{.camera = {{0, 2.5, 6}, {0, 0, 0}},
                      .elevation = 90,
                      .casters = "[[plugin]]\nname = 'leaf'\nposition = [0, 5, 0]\n"};
    const Picture picture = stage.picture();
    EXPECT_GT(stage.sun_at(picture, {0, 0, 0}), 0.99);
    EXPECT_LT(stage.sun_at(picture, {1.5, 0, 0}), 0.01);
    EXPECT_GT(stage.sun_at(picture, {2.5, 0, 0}), 0.99);
}

TEST(Shadows, LeaveALeafThatIsLitFromBehindClean) {
    for (const double azimuth : {0, 80}) {
        const Stage stage{.camera = {{0, 3, 3}, {0, 3, 0}, 60, 3.5},
                          .azimuth = azimuth,
                          .elevation = 15,
                          .casters = "[[plugin]]\nname = 'leaf'\ntilt = 90\n"};
        const Picture plain = stage.without_shadows();
        EXPECT_GT(plain.mean().g, 0.05);
        EXPECT_EQ(share_differing(stage.picture(), plain, 0.002), 0);
    }
}

TEST(Shadows, ServeAViewThatLooksBehindTheCamera) {
    Stage stage{.camera = {{0, 20, 0}, {0, 0, -40}},
                .azimuth = 90,
                .casters = box({5, 10, 25}, {4, 1, 4}) + box({0, 10, 120}, {10, 1, 20}) +
                           "[[plugin]]\nname = 'rear_view'\n"};
    const Picture picture = stage.picture();
    stage.camera.look_at.z = 40;
    EXPECT_LT(stage.sun_at(picture, {-5, 0, 25}), 0.01);
    EXPECT_LT(stage.sun_at(picture, {-10, 0, 120}), 0.01);
    EXPECT_GT(stage.sun_at(picture, {-12, 0, 25}), 0.99);
}

TEST(Shadows, AreTheSameWhicheverFramesWereDrawnBefore) {
    const Stage stage{.camera = {{0, 30, 0}, {0, 0, -150}},
                      .casters = box({0, 10, -150}, {20, 20, 20}) + box({5, 10, -60}, {3, 20, 3})};
    const Scratch scratch;
    const std::string scene = scratch.write("scene.toml", stage.scene());
    const auto last_of = [&](const std::string& frames) {
        const Finished finished =
            diorama({"render", scene, "-o", scratch / (frames + "/%d.pfm"), "--frames", frames,
                     "--size=160x120", "--quality=medium", "--set", "steady_sun.turning=3"});
        EXPECT_EQ(finished.status, 0) << finished.err;
        return read_file(scratch / (frames + "/3.pfm"));
    };
    EXPECT_TRUE(last_of("0:3") == last_of("3:3"));
}

} // namespace
} // namespace dio::test
