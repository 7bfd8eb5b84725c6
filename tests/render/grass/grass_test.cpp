#include "support/render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gmock/gmock.h>

namespace {

using namespace dio::test;
using testing::HasSubstr;

const Camera eye_level{.position = {0, 1.2, 5}, .look_at = {0, 0.3, 0}, .far = 100};

std::string grass(const std::string& keys = "") {
    return "[[plugin]]\nname = 'grass'\n" + keys + "\n";
}

std::string steady_wind(double speed, double direction = 90) {
    return fmt::format("[[plugin]]\nname = 'weather'\nwind_speed = {}\nwind_direction = {}\n"
                       "gusts = 0\ntransition = 0\n",
                       speed, direction);
}

/// Where each pixel that shows something is, in the world.
std::vector<glm::dvec3> points(const Camera& camera, const std::string& plugins, Shot shot = {}) {
    shot.layer = "depth";
    const Picture depth = render(camera.toml() + plugins, shot);
    std::vector<glm::dvec3> found;
    for (int y = 0; y < depth.size.y; ++y)
        for (int x = 0; x < depth.size.x; ++x)
            if (const float metres = depth.at({x, y}).x; metres > 0 && metres < 0.99 * camera.far)
                found.push_back(camera.unproject({x, y}, metres, depth.size));
    return found;
}

glm::dvec3 middle(const std::vector<glm::dvec3>& cloud) {
    glm::dvec3 sum(0);
    for (const glm::dvec3 point : cloud)
        sum += point;
    return sum / static_cast<double>(cloud.size());
}

const std::string tuft = grass("size = [1, 1]\nheight = 0.8\ncamera_radius = 0\nrecovery = 1");
const Camera before_tuft{.position = {0, 0.6, 3}, .look_at = {0, 0.4, 0}, .far = 100};

TEST(Grass, LeansDownwindAndRecovers) {
    const std::string dying_wind = steady_wind(12) + R"(
        [[track]]
        target = "weather.wind_speed"
        keys = [{ at = 0, value = 12 }, { at = 0.1, value = 0 }])";
    const glm::dvec3 calm = middle(points(before_tuft, tuft + steady_wind(0)));
    EXPECT_GT(middle(points(before_tuft, tuft + dying_wind)).x, calm.x + 0.1);
    EXPECT_LT(middle(points(before_tuft, tuft + steady_wind(12, 270))).x, calm.x - 0.1);
    // Blades have inertia, so they are still on their way when the wind is gone.
    EXPECT_GT(middle(points(before_tuft, tuft + dying_wind, {.time = 0.14})).x, calm.x + 0.03);
    EXPECT_NEAR(middle(points(before_tuft, tuft + dying_wind, {.time = 6})).x, calm.x, 0.005);
}

TEST(Grass, StaysAboveGroundAndWithinReachInALongGale) {
    const auto reach = [](const std::vector<glm::dvec3>& cloud) {
        double farthest = 0;
        for (const glm::dvec3 point : cloud)
            farthest = std::max(farthest, glm::length(point));
        return farthest;
    };
    const std::string sprig = grass("size = [0.2, 0.2]\ndensity = 500\nheight = 1\nwidth = 0.1");
    const Camera above{.position = {0, 2.5, 1.5}, .look_at = {0, 0.3, 0}, .far = 100};
    const auto calm = points(above, sprig + steady_wind(0), {.size = {400, 300}});
    const auto gale = points(above, sprig + steady_wind(60), {.size = {400, 300}, .time = 20});
    EXPECT_NEAR(reach(gale), reach(calm), 0.2 * reach(calm));
    for (const glm::dvec3 point : gale)
        ASSERT_GT(point.y, -0.01);
}

TEST(Grass, PartsRoundASphereAndRisesAgain) {
    const std::string sphere = "[[plugin.sphere]]\nposition = [0, 0.3, 0]\nradius = 1\n";
    const double free = middle(points(before_tuft, tuft)).y;
    EXPECT_LT(middle(points(before_tuft, tuft + sphere)).y, 0.6 * free);
}

TEST(Grass, RemembersWhereTheCameraTrod) {
    const std::string trodden =
        grass("size = [1, 1]\nheight = 0.8\ncamera_radius = 1\nrecovery = 2") + steady_wind(0) + R"(
        [[track]]
        target = "camera.position"
        keys = [{ at = 0, value = [0, 0.3, 0.1] }, { at = 0.05, value = [0, 0.6, 3] }])";
    const double free = middle(points(before_tuft, tuft + steady_wind(0))).y;
    EXPECT_LT(middle(points(before_tuft, trodden, {.time = 0.1})).y, 0.7 * free);
    EXPECT_NEAR(middle(points(before_tuft, trodden, {.time = 5})).y, free, 0.01);
}

TEST(Grass, StripsAndTessellationGiveNearlyTheSamePicture) {
    const Shot shot{.size = {320, 240}, .format = "png"};
    const Picture strips = render(eye_level.toml() + grass("method = 'strips'"), shot);
    const Picture patches = render(eye_level.toml() + grass("method = 'tessellation'"), shot);
    EXPECT_LT(mean_difference(strips, patches), 0.015);
    EXPECT_LT(gap(strips.mean(), patches.mean()), 0.005);
    EXPECT_GT(mean_difference(strips, render(eye_level.toml(), shot)), 0.1);
}

TEST(Grass, CullingRemovesNoVisibleBlade) {
    const Camera down{.position = {1, 2, 1}, .look_at = {1.2, 0, 0}, .fov = 30, .far = 100};
    for (const Camera& camera : {eye_level, down}) {
        const auto normals = [&](const char* cull) {
            return render(camera.toml() + grass(fmt::format("distance = 20\ncull = {}", cull)) +
                              steady_wind(25),
                          {.layer = "normal"});
        };
        // A blade seen edge on can still touch the very centre of a pixel.
        EXPECT_LT(share_differing(normals("true"), normals("false"), 0), 0.0005);
    }
}

TEST(Grass, ThinnedBladesCoverAsMuchAsAllDo) {
    const Camera above{.position = {0, 12, 0.1}, .look_at = {0, 0, 0}, .fov = 40, .far = 100};
    const std::string sparse = grass("density = 60\nflowers = 0\nseed_heads = 0");
    const auto cover = [&](const char* quality) {
        return static_cast<double>(
            points(above, sparse, {.size = {400, 400}, .quality = quality}).size());
    };
    EXPECT_NEAR(cover("low") / cover("high"), 1, 0.2);
}

TEST(Grass, KeepsWithinItsSize) {
    const auto cloud =
        points(eye_level, grass("size = [4, 2]\nheight = 0.1"), {.size = {320, 240}});
    glm::dvec3 extent(0);
    for (const glm::dvec3 point : cloud)
        extent = glm::max(extent, glm::abs(point));
    EXPECT_NEAR(extent.x, 2, 0.15);
    EXPECT_NEAR(extent.z, 1, 0.15);
}

TEST(Grass, GrowsAThousandKilometresOut) {
    const glm::dvec3 away(1e6, 0, -1e6);
    const Camera far{
        .position = eye_level.position + away, .look_at = eye_level.look_at + away, .far = 100};
    const auto near_origin = static_cast<double>(points(eye_level, grass()).size());
    EXPECT_NEAR(static_cast<double>(points(far, grass()).size()), near_origin, 0.1 * near_origin);
}

TEST(Grass, NoneGrowsUnderWater) {
    const std::string lake = "[passes]\ndisable = ['water.surface']\n[[plugin]]\nname = 'water'\n";
    EXPECT_THAT(points(eye_level, lake + "level = 0.1\n" + grass()), testing::IsEmpty());
    EXPECT_GT(points(eye_level, lake + "level = -1\n" + grass()).size(), 5000U);
}

TEST(Grass, StandsOnTheTerrainButNotOnItsBareSites) {
    const std::string land = R"(
        [passes]
        disable = ["terrain.ground"]
        [[plugin]]
        name = "terrain"
        height_range = [30, 30]
        [[plugin.site]]
        center = [0, 0]
        radius = 3
        bare = true
    )";
    const Camera above{.position = {0, 40, 0.1}, .look_at = {0, 30, 0}, .far = 100};
    const auto cloud = points(above, land + grass("height = 0.2"), {.size = {320, 240}});
    EXPECT_GT(cloud.size(), 500U);
    for (const glm::dvec3 point : cloud) {
        ASSERT_NEAR(point.y, 30.2, 0.25);
        ASSERT_GT(std::hypot(point.x, point.z), 2);
    }
}

TEST(Grass, CastsShadowsFromHighQualityOn) {
    const std::string lawn = before_tuft.toml() + tuft + R"(
        [[plugin]]
        name = "box"
        box = [{ position = [0, -0.5, 0], size = [20, 1, 20] }]
        [[plugin]]
        name = "steady_sun"
        azimuth = 0
        elevation = 20
        [[plugin]]
        name = "shadows"
    )";
    const auto light_at = [&](const char* quality) {
        const Picture picture = render(lawn, {.quality = quality});
        return picture.at(before_tuft.project({0, 0, 0.8})).r /
               picture.at(before_tuft.project({1.5, 0, 0.8})).r;
    };
    EXPECT_NEAR(light_at("medium"), 1, 0.05);
    EXPECT_LT(light_at("high"), 0.8);
}

TEST(Grass, ShowsInAMirror) {
    const Camera turned_away{.position = {0, 0.6, 2}, .look_at = {0, 0.5, 4}, .far = 100};
    const std::string mirror =
        "[[plugin]]\nname = 'mirror'\nposition = [0, 1, 3]\nnormal = [0, 0, -1]\nsize = [4, 4]\n";
    const auto is_green = [](glm::vec3 color) { return color.g > 1.5f * color.b; };
    EXPECT_EQ(render(turned_away.toml() + tuft).count(is_green), 0);
    EXPECT_GT(render(turned_away.toml() + tuft + mirror).count(is_green), 100);
}

TEST(Grass, DrawsAMillionBladesInRange) {
    const Camera telescope{.position = {0, 30, 0.1}, .look_at = {0, 0, 0}, .fov = 2, .far = 100};
    // So narrow a view thins nothing, and without culling every blade is drawn.
    const std::string million =
        grass("size = [32, 32]\ndensity = 1000\nheight = 0.1\ncull = false");
    const std::string culled = grass("size = [32, 32]\ndensity = 1000\nheight = 0.1");
    const Shot shot{.size = {320, 320}, .layer = "normal"};
    EXPECT_GT(points(telescope, culled, shot).size(), 5000U);
    EXPECT_LT(share_differing(render(telescope.toml() + million, shot),
                              render(telescope.toml() + culled, shot), 0),
              0.0005);
}

TEST(Grass, RefusesMoreBladesThanItsLimit) {
    for (const char* command : {"check", "render"}) {
        const Finished result = run_on_scene(command, grass("density = 2000\ndistance = 250"));
        EXPECT_EQ(result.status, 2);
        EXPECT_THAT(result.err, HasSubstr("scene.toml:"));
        EXPECT_THAT(result.err, HasSubstr("limit is 50 million"));
    }
}

TEST(Grass, AFrameIsTheSameWhateverWasDrawnBefore) {
    const Scratch folder;
    const std::string scene =
        folder.write("walk.toml", eye_level.toml() + grass("distance = 25") + R"(
        [[plugin]]
        name = "weather"
        wind_speed = 8
        [[track]]
        target = "camera.position"
        keys = [{ at = 0, value = [0, 0.6, 25] }, { at = 1, value = [0, 0.6, 5] }])");
    const auto last_frame = [&](const std::string& frames, const std::string& threads) {
        const Finished result = diorama({"render", scene, "--size", "160x120", "--quality",
                                         "medium", "--fps", "7", "--frames", frames, "--threads",
                                         threads, "-o", folder / (threads + "-%d.pfm")});
        EXPECT_EQ(result.status, 0) << result.err;
        return read_file(folder / (threads + "-6.pfm"));
    };
    EXPECT_TRUE(last_frame("0:6", "1") == last_frame("6:6", "3"));
}

} // namespace
