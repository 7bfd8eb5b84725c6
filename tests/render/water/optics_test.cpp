// What the surface reflects, and what shows through it.
#include "scenes.hpp"

#include <gmock/gmock.h>

namespace dio::test {
namespace {

const Camera shore{.position = {0, 2, 10}, .look_at = {0, 1, 0}};
const Camera diver{.position = {0, -2, 0}, .look_at = {0, -2, -10}};
const Camera gull{.position = {0, 6, 1}, .look_at = {0, 0, 0}};

TEST(FlatWater, ShowsAMarkerWhereGeometryPutsIt) {
    const Picture picture = render(shore.toml() + flat_water("level = 0.5") + marker({2, 2, 0}));
    EXPECT_LT(marker_error(picture, shore, {2, -1, 0}), 1);
}

TEST(FlatWater, ReflectsNothingThatIsUnderIt) {
    // Unclipped, the reflection would show this marker where a point 1 m above the water is.
    const Picture picture =
        render(shore.toml() + flat_water("clarity = 0.05") + marker({0, -1, 0}));
    EXPECT_EQ(picture.count(is_marked), 0);
}

TEST(FlatWater, ReflectsTwoPercentHeadOnAndMoreAtAGlance) {
    const auto reflectance = [](glm::dvec3 eye) {
        const Camera camera{eye, {0, 0, 0}};
        const glm::vec3 color = render(camera.toml() + flat_water("color = [0, 0, 0]") +
                                       marker(glm::dvec3(-eye.x, eye.y, -eye.z) * 2.0, 2))
                                    .center();
        return (color.r - color.g) / 3;
    };
    EXPECT_NEAR(reflectance({0, 5, 1}), 0.02, 0.002);
    EXPECT_NEAR(reflectance({0, 2, 10}), 0.02 + 0.98 * std::pow(1 - 2 / std::hypot(2, 10), 5),
                0.03);
}

TEST(RoughWater, MirrorsTheMountainThatHidesTheSkyAtHighQuality) {
    const Camera level{.position = {0, 3, 0}, .look_at = {0, 3, -1}};
    const auto far_water = [&](const std::string& mountain) {
        const Picture picture =
            render(level.toml() + flat_water("color = [0, 0, 0]\nripples = 1.2") + mountain,
                   {.quality = "high"});
        return picture.at(level.project({0, 0, -60}));
    };
    const glm::vec3 open = far_water("");
    const glm::vec3 shut_in = far_water(marker({0, 0, -400}, 400));
    EXPECT_LT(shut_in.b, 0.15 * open.b);
}

TEST(Sea, BeyondTheFarDistanceIsNotSkyInTheDepthLayer) {
    const Camera level{.position = {0, 20, 0}, .look_at = {0, 20, -1}, .far = 100};
    const Picture depth = render(level.toml() + flat_water(), {.layer = "depth"});
    EXPECT_NEAR(depth.at(level.project({0, 0, -500})).x, 100, 0.01);
    EXPECT_EQ(depth.at({80, 10}).x, INFINITY);
}

TEST(WaterAndAMirror, ShowEachOther) {
    const std::string wall =
        "[[plugin]]\nname = 'mirror'\nposition = [0, 0, -3]\nsize = [30, 30]\n";
    const std::string start =
        "[views]\ndepth = 2\nbudget = 8\n" + shore.toml() + flat_water() + wall;
    // Light from the first marker meets the water before the mirror; from the second, after it.
    EXPECT_LT(marker_error(render(start + marker({3, 1.2, 6}), {.size = {320, 240}}), shore,
                           {3, -1.2, -12}),
              1);
    EXPECT_LT(marker_error(render(start + marker({3, 3, -1})), shore, {3, -3, -5}), 1);
}

TEST(Water, DrawsItsReflectionOnlyWhereItShows) {
    const Camera level{.position = {0, 5, 0}, .look_at = {0, 5, -1}};
    const auto views = drawn_views(level.toml() + water());
    ASSERT_EQ(views.size(), 1U);
    EXPECT_LT(views[0].region.y, views[0].size.y * 0.6);
    const Camera skyward{.position = {0, 5, 0}, .look_at = {0, 10, -1}};
    EXPECT_THAT(drawn_views(skyward.toml() + water()), testing::IsEmpty());
}

TEST(Water, DrawsNoReflectionWhereLandHidesIt) {
    if (!draws_as_software())
        GTEST_SKIP() << "a GPU would lose more by finding that out than it saved";
    EXPECT_THAT(drawn_views(gull.toml() + bed(1) + water()), testing::IsEmpty());
    const auto views = drawn_views(gull.toml() + water() + marker({50, -49, 0}, 100));
    ASSERT_EQ(views.size(), 1U);
    EXPECT_NEAR(views[0].region.x, views[0].size.x / 2.0, 5);
}

TEST(Water, TurnsFromClearToTurquoiseToBlueWithDepth) {
    const auto over = [](double depth) {
        return render(gull.toml() + bed(-depth) + flat_water()).center();
    };
    EXPECT_LT(gap(over(0.01), render(gull.toml() + bed(0)).center()), 0.02f);
    const glm::vec3 shallow = over(2);
    EXPECT_GT(shallow.g, 2 * shallow.r);
    const glm::vec3 deep = over(40);
    EXPECT_GT(deep.b, 2 * deep.g);
    EXPECT_LT(deep.g, shallow.g / 3);
}

TEST(Refraction, NeverPullsInWhatStandsBeforeTheWater) {
    const std::string scene = gull.toml() + bed(-2) + marker({0, 3, 0.5}, 1);
    // Without a reflection, in which the marker would rightly show.
    const std::string rough = water("ripples = 4\ndistortion = 4\nresolution = 0\nfoam = 0");
    const auto is_marker = [](glm::vec3 color) { return color.r > 0 && color.g < color.r / 1.5f; };
    EXPECT_EQ(render(scene + rough).count(is_marker), render(scene).count(is_marker));
}

TEST(Refraction, BendsWhatLiesOnTheBed) {
    const std::string scene = gull.toml() + marker({0, -2, 0}, 2);
    const std::string clear = "clarity = 100\nresolution = 0\ncaustics = 0\ndistortion = ";
    EXPECT_GT(share_differing(render(scene + water(clear + "0")),
                              render(scene + water(clear + "2")), 0.5),
              0.002);
}

TEST(Water, HasFoamWhereItRunsOutAndCausticsOnItsBed) {
    const auto changed_by = [](const char* off, double depth) {
        const std::string scene = gull.toml() + bed(-depth);
        return share_differing(render(scene + water("swell = 0")),
                               render(scene + water(fmt::format("swell = 0\n{} = 0", off))), 0.03);
    };
    EXPECT_GT(changed_by("foam", 0.04), 0.1);
    EXPECT_EQ(changed_by("foam", 3), 0);
    EXPECT_GT(changed_by("caustics", 1), 0.1);
}

TEST(Water, LitAtItsVerticesLooksMuchAsItDoesLitAtEachPixel) {
    const Picture by_pixel = render(shore.toml() + water());
    const Picture by_vertex = render(shore.toml() + water("shading = 'vertex'"));
    EXPECT_GT(mean_difference(by_pixel, by_vertex), 0);
    EXPECT_LT(gap(by_pixel.mean(), by_vertex.mean()), 0.02f);
}

TEST(UnderWater, MurkHidesWhatIsFar) {
    const auto glow_at = [](double distance) {
        return render(diver.toml() + water() + marker({0, -2, -distance}, 2)).center().r;
    };
    EXPECT_GT(glow_at(2), 0.8);
    EXPECT_LT(glow_at(40), 0.05);
}

TEST(UnderWater, TheSurfaceIsAWindowOverheadAndAMirrorAtAGlance) {
    const std::string clear = flat_water("clarity = 200");
    const Camera upward{.position = diver.position, .look_at = {0, 5, -1}};
    EXPECT_LT(marker_error(render(upward.toml() + clear + marker({0, 5, -1})), upward, {0, 5, -1}),
              1);

    const Picture ahead =
        render(diver.toml() + clear + marker({1, -1.5, -10}) + marker({-3, 1.5, -10}, 0.4, "dry"));
    EXPECT_LT(marker_error(ahead, diver, {1, 1.5, -10}), 1);
    EXPECT_FALSE(find_marker(ahead, diver.project({-3, 1.5, -10})));
}

TEST(TheNearPlane, CutsNoHoleInTheSurface) {
    const Camera skimming{.position = {0, 0.004, 0}, .look_at = {0, -1, -1}};
    const Picture picture =
        render(skimming.toml() + flat_water("porthole = 0") + marker({0, -60, -60}, 100));
    EXPECT_EQ(picture.count(is_marked), 0);
}

TEST(RippleMaps, MustBeOfOneSize) {
    const Scratch scratch;
    write_png(scratch / "small.png", paint({4, 4}, [](glm::ivec2) { return glm::vec3(0.5); }));
    const Finished finished =
        run_on_scene("check", water(fmt::format("dudv_map = '{}'", scratch / "small.png")));
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, testing::ContainsRegex("scene.toml:3.*DuDv map is 4x4"));
}

TEST(RippleMaps, DescribeTheSameSlopes) {
    const Picture normals = read_picture(source_dir() / "assets/textures/water_normal.png");
    const Picture dudv = read_picture(source_dir() / "assets/textures/water_dudv.png");
    const Picture from_dudv = paint(dudv.size, [&](glm::ivec2 texel) {
        return glm::normalize(glm::vec3(glm::vec2(dudv.at(texel)) * 2.0f - 1.0f, 1)) * 0.5f + 0.5f;
    });
    EXPECT_LT(mean_difference(normals, from_dudv), 1.0 / 255);
}

} // namespace
} // namespace dio::test
