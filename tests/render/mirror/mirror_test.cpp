#include "support/markers.hpp"

#include <glm/trigonometric.hpp>
#include <gmock/gmock.h>

namespace dio::test {
namespace {

struct Glass {
    glm::dvec3 position{0};
    glm::dvec3 normal{0, 0, 1};
    double size = 30;
    std::string id = "mirror";

    std::string entry(std::string_view more = "") const {
        return fmt::format("[[plugin]]\nname = 'mirror'\nid = '{}'\nposition = {}\nnormal = {}\n"
                           "size = [{}, {}]\n{}\n",
                           id, toml(position), toml(normal), size, size, more);
    }

    glm::dvec3 image_of(glm::dvec3 point) const {
        return position + glm::reflect(point - position, glm::normalize(normal));
    }
};

const Camera camera{.position = {0, 2, 6}, .look_at = {0, 1, 0}};
const Glass wall{.position = {0, 0, -2}};
const Glass ground{.normal = {0, 1, 0}};
const glm::dvec3 spot(2.5, 1.5, 0);

TEST(Mirror, ShowsAMarkerWhereGeometryPutsItInAFloorAWallAndATiltedMirror) {
    for (const Glass& glass : {ground, wall, Glass{{0, 0, -2}, {0.5, 0.3, 1}}}) {
        const Picture picture = render(camera.toml() + glass.entry() + marker(spot));
        EXPECT_LT(marker_error(picture, camera, glass.image_of(spot)), 1) << toml(glass.normal);
    }
}

TEST(Mirror, IsAsExactAThousandKilometresAway) {
    const glm::dvec3 away(1e6, 0, -1e6);
    const Camera far_camera{camera.position + away, camera.look_at + away};
    const Glass glass{wall.position + away, {0.5, 0.3, 1}};
    const Picture picture = render(far_camera.toml() + glass.entry() + marker(spot + away));
    EXPECT_LT(marker_error(picture, far_camera, glass.image_of(spot + away)), 1);
}

TEST(Mirror, IsWhiteUnderSnowAndShowsNothing) {
    const auto under = [](const std::string& weather) {
        return render(camera.toml() + ground.entry() + marker(spot) +
                      "[[plugin]]\nname = 'weather'\novercast = 0\n" + weather);
    };
    const glm::dvec2 image = camera.project(ground.image_of(spot));
    EXPECT_TRUE(find_marker(under("rain = 1"), image));
    const Picture snowy = under("snow = 1");
    EXPECT_FALSE(find_marker(snowy, image));
    EXPECT_GT(snowy.at(image).g, 0.5);
}

TEST(Mirror, ShowsNothingThatIsBehindItsPlane) {
    EXPECT_EQ(render(camera.toml() + wall.entry() + marker({0, 1, -4})).count(is_marked), 0);
}

TEST(Mirror, ShowsAFaceLitAsItIsWhenSeenDirectly) {
    // The box is behind the camera, so the mirror shows its north face, and only if the winding
    // is right.
    const std::string box = "[[plugin]]\nname = 'box'\n[[plugin.box]]\nposition = [0, 0, 9]\n"
                            "size = [4, 4, 4]\ncolor = [0.8, 0.5, 0.2]\n";
    const Camera facing_glass{{0, 0, 3}, {0, 0, 0}};
    const Camera facing_box{{0, 0, 3}, {0, 0, 9}};
    const Picture mirrored = render(facing_glass.toml() + box + wall.entry("reflectivity = 1"));
    EXPECT_LT(gap(mirrored.center(), render(facing_box.toml() + box).center()), 0.01f);
}

TEST(Mirror, DimsAndTintsTheImageAndBrightensItAtGrazingAngles) {
    const auto seen_from = [](glm::dvec3 eye, std::string_view settings) {
        const Camera looking{eye, {0, 0, 0}};
        const std::string lamp = marker({-eye.x, eye.y, -eye.z}, 0.8);
        return render(looking.toml() + ground.entry(settings) + lamp).center().r / 3;
    };
    EXPECT_NEAR(seen_from({0, 5, 1}, "reflectivity = 0.2\ntint = [0.5, 1, 1]"), 0.1, 0.01);
    const double cosine = 1 / std::hypot(1, 10);
    EXPECT_NEAR(seen_from({0, 1, 10}, "reflectivity = 0.2"), 0.2 + 0.8 * std::pow(1 - cosine, 5),
                0.04);
    EXPECT_NEAR(seen_from({0, 1, 10}, "reflectivity = 0.2\nfresnel = 0"), 0.2, 0.01);
}

TEST(Mirror, SpreadsTheImageWhenBlurred) {
    const std::string scene = camera.toml() + marker({0, 2, 8}, 1.5);
    const Picture sharp = render(scene + wall.entry());
    const Picture blurred = render(scene + wall.entry("blur = 1"));
    EXPECT_GT(blurred.count(is_marked), sharp.count(is_marked) * 1.3);
}

TEST(Mirror, PolishesTheFloorThatItLiesOn) {
    const std::string floor = "[[plugin]]\nname = 'box'\n[[plugin.box]]\nposition = [0, -1, 0]\n"
                              "size = [20, 2, 20]\ncolor = [0, 0, 0]\nemission = [0, 0, 9]\n";
    const Picture picture = render(camera.toml() + floor + marker(spot) +
                                   ground.entry("reflectivity = 0.3\nopacity = 0"));
    EXPECT_LT(marker_error(picture, camera, ground.image_of(spot)), 1);
    EXPECT_GT(picture.at({40, 100}).b, 5);
}

TEST(Mirror, IsNotBlindedByATwoSidedFloorInItsPlane) {
    const Scratch folder;
    const std::string floor = fmt::format(
        "[[plugin]]\nname = 'models'\n[[plugin.object]]\nfile = '{}'\n",
        folder.write("floor.obj", "v -9 0 9\nv 9 0 9\nv 9 0 -9\nv -9 0 -9\nf 1 2 3 4\n"));
    const Picture picture = render(camera.toml() + floor + marker(spot) + ground.entry());
    EXPECT_LT(marker_error(picture, camera, ground.image_of(spot)), 1);
}

TEST(TwoFacingMirrors, MakeACorridorAsDeepAsTheSceneAllows) {
    const Glass behind{{0, 0, 7}, {0, 0, -1}, 30, "behind"};
    const Camera along{{0, 0, 6}, {0, 0, 0}, 40};
    const glm::dvec3 lamp(2.5, 0, 0);
    const glm::dvec3 third_image = wall.image_of(behind.image_of(wall.image_of(lamp)));
    const auto at_depth = [&](int depth) {
        const Picture picture =
            render(fmt::format("[views]\ndepth = {}\nbudget = 16\n", depth) + along.toml() +
                       wall.entry() + behind.entry() + marker(lamp, 0.25),
                   {.size = {480, 360}});
        return find_marker(picture, along.project(third_image, picture.size), 2).has_value();
    };
    EXPECT_TRUE(at_depth(3));
    EXPECT_FALSE(at_depth(2));
}

TEST(EightMirrors, StayWithinTheBudgetOfViewsAndShowTheSkyBeyondIt) {
    std::string ring = Camera{{0, 0, 3}, {0, 0, 0}, 100}.toml();
    for (int index = 0; index < 8; ++index) {
        const double angle = index * glm::radians(45.0);
        const glm::dvec3 outward(std::sin(angle), 0, std::cos(angle));
        ring +=
            Glass{outward * 5.0, -outward, 4, fmt::format("m{}", index)}.entry("reflectivity = 1");
    }
    const size_t drawn = drawn_views("[views]\ndepth = 4\nbudget = 10\n" + ring).size();
    EXPECT_GE(drawn, 5U);
    EXPECT_LE(drawn, 10U);

    const Picture picture = render("[views]\nbudget = 1\n" + ring);
    EXPECT_LT(share_differing(picture, render(camera.toml()), 0.02), 0.001);
}

TEST(Mirror, DrawsNoViewWhenOffScreenOrSeenFromBehind) {
    EXPECT_THAT(drawn_views(camera.toml() + Glass{{40, 0, -2}, {0, 0, 1}, 4}.entry()),
                testing::IsEmpty());
    EXPECT_THAT(drawn_views(camera.toml() + Glass{{0, 0, -2}, {0, 0, -1}}.entry()),
                testing::IsEmpty());
}

TEST(Mirror, DrawsOnlyItsOwnPartOfTheScreenAtItsResolution) {
    const auto views =
        drawn_views(camera.toml() + Glass{{0, 1, 0}, {0, 0, 1}, 1}.entry("resolution = 0.5"));
    ASSERT_EQ(views.size(), 1U);
    EXPECT_EQ(views[0].size, glm::ivec2(32, 24));
    EXPECT_LE(std::max(views[0].region.x, views[0].region.y), 7);
}

TEST(Mirror, HasABackOnlyIfAskedTo) {
    const Glass away{{0, 0, -2}, {0, 0, -1}};
    const std::string scene = camera.toml() + marker({0, 1, -4});
    EXPECT_GT(render(scene + away.entry()).count(is_marked), 0);
    EXPECT_EQ(render(scene + away.entry("backing = true")).count(is_marked), 0);
}

TEST(Mirror, RefusesANormalWithoutLength) {
    const Finished finished = run_on_scene("check", Glass{.normal = {0, 0, 0}}.entry());
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, testing::ContainsRegex("scene.toml:1.*normal has no length"));
}

} // namespace
} // namespace dio::test
