#include <support/render.hpp>

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gmock/gmock.h>

#include <cmath>
#include <sstream>

namespace dio::test {
namespace {

using testing::HasSubstr;

std::string land(const std::string& keys = "") {
    return "[[plugin]]\nname = \"terrain\"\n" + keys + "\n";
}

std::string mapped_land(const std::string& file, const std::string& keys) {
    return land(fmt::format("heightmap = \"{}\"\n{}", file, keys));
}

struct Surveyed {
    double height = 0;
    glm::vec3 normal{0};
    glm::vec3 color{0};
    float fertility = 0;
};

/// What the `ground` service says.
std::vector<Surveyed> survey(std::string scene, const std::vector<glm::dvec3>& points) {
    scene += "[[plugin]]\nname = \"surveyor\"\n";
    for (const glm::dvec3 point : points)
        scene += fmt::format("[[plugin.point]]\nat = [{}, {}]\n", point.x, point.z);
    const Finished finished = run_on_scene("render", scene, {"--quality", "low"});
    std::istringstream log(finished.err);
    std::vector<Surveyed> samples;
    for (std::string word; samples.size() < points.size() && log >> word;) {
        if (word != "surveyed") continue;
        Surveyed& sample = samples.emplace_back();
        log >> word;
        sample.height = std::stod(word); // Streams do not read "-inf".
        for (glm::vec3* triple : {&sample.normal, &sample.color})
            log >> triple->x >> triple->y >> triple->z;
        log >> sample.fertility;
    }
    if (samples.size() < points.size()) throw std::runtime_error(finished.err);
    return samples;
}

Camera looking_down(glm::dvec3 position, double fov = 60) {
    return {position, position + glm::dvec3(0, -100, -0.01), fov};
}

bool is_land(glm::vec3 depth) {
    return depth.x > 0 && std::isfinite(depth.x);
}

TEST(Terrain, NoSkyShowsThroughAcrossDetailLevels) {
    // Each view ends below the horizon, so every pixel must be land.
    for (const glm::dvec3 position : {glm::dvec3(0, 6, 10), {40, 200, -100}, {-1e6, 200, 1e6}}) {
        const Camera camera{position, position + glm::dvec3(-3, position.y > 9 ? -5.5 : -4.8, -7),
                            60, 20000};
        const Picture depth =
            render(camera.toml() + land(), {.size = {640, 360}, .layer = "depth"});
        EXPECT_EQ(depth.count(is_land), 640 * 360);
        EXPECT_EQ(depth.count([](glm::vec3 metres) { return metres.x > 10000; }), 0);
    }
}

TEST(Terrain, NoSkyShowsAlongATileBorderThatRunsUnderTheCamera) {
    // With an odd width, the middle column of pixels lies exactly on x = 0.
    const Camera camera{{0, 120, 100}, {0, 0, -100}, 40, 20000};
    EXPECT_EQ(render(camera.toml() + land(), {.size = {33, 1001}, .layer = "depth"}).count(is_land),
              33 * 1001);
}

TEST(Terrain, TheLandIsTheSameWhateverTheNumberOfThreads) {
    const std::string scene = Camera{{0, 30, 80}, {0, 30, 0}}.toml() + land();
    const Picture alone = render(scene, {.arguments = {"--threads", "1"}});
    EXPECT_TRUE(alone == render(scene, {.arguments = {"--threads", "5"}}));
    EXPECT_GT(mean_difference(alone, render("seed = 99\n" + scene)), 0.005);
}

TEST(Terrain, AFrameDoesNotDependOnThoseDrawnBeforeIt) {
    const Scratch folder;
    const std::string scene = folder.write("scene.toml", Camera{}.toml() + land() + R"(
        [[track]]
        target = "camera.position"
        keys = [{ at = 0, value = [0, 40, 300] }, { at = 3, value = [900, 60, 100] }]
        [[track]]
        target = "terrain.sea_level"
        keys = [{ at = 0, value = 0 }, { at = 2, value = 3 }])");
    for (const std::string frames : {"0:3", "3:3"})
        ASSERT_EQ(
            diorama({"render", scene, "--size", "160x120", "--quality", "medium", "--fps", "1",
                     "--frames", frames, "-o", folder / (frames.substr(0, 1) + "-%d.pfm")})
                .status,
            0);
    EXPECT_TRUE(read_picture(folder / "0-3.pfm") == read_picture(folder / "3-3.pfm"));
}

TEST(Terrain, GroundIsWithinFiveCentimetresOfWhatIsDrawnNearby) {
    const std::string scene = land("[[plugin.site]]\ncenter = [3, -4]\nradius = 2\nheight = 3");
    std::vector<glm::dvec3> stands{{0, 0, 0}, {10, 0, -330}, {1e6, 0, -1e6}};
    const std::vector<Surveyed> feet = survey(scene, stands);
    std::vector<glm::dvec3> drawn;
    for (size_t stand = 0; stand < stands.size(); ++stand) {
        const Camera camera =
            looking_down(stands[stand] + glm::dvec3(0, feet[stand].height + 8, 0));
        const Picture depth = render(camera.toml() + scene, {.layer = "depth"});
        for (int y = 2; y < depth.size.y; y += 9)
            for (int x = 2; x < depth.size.x; x += 9)
                drawn.push_back(camera.unproject({x, y}, depth.at({x, y}).x));
    }
    const std::vector<Surveyed> ground = survey(scene, drawn);
    for (size_t index = 0; index < drawn.size(); ++index)
        ASSERT_NEAR(drawn[index].y, ground[index].height, 0.05) << index;
}

TEST(Terrain, GroundHasTheColourThatIsDrawn) {
    // Level lawns and sand, lit as a white box is: the ratio of the two is the albedo.
    const Camera camera = looking_down({0, 50, 0});
    const std::string white_floor = "[[plugin]]\nname = \"box\"\nbox = [{ size = [500, 1, 500] }]";
    const glm::vec3 light = render(camera.toml() + white_floor).mean();
    std::vector<glm::dvec3> points;
    for (int y = 5; y < 120; y += 10)
        for (int x = 5; x < 160; x += 10)
            points.push_back(camera.unproject({x, y}, 50));

    for (const auto& [keys, fertility] :
         {std::pair("height_range = [0, 0]", 1.0f),
          {"height_range = [0, 0]\nsea_level = 9", 0.0f},
          {"height_range = [0, 0]\nsnow_line = -9", 0.0f},
          {"height_range = [0, 0]\nsite = [{ center = [0, 0], radius = 99 }]", 0.0f}}) {
        glm::vec3 mean(0);
        for (const Surveyed& sample : survey(land(keys), points)) {
            mean += sample.color / static_cast<float>(points.size());
            ASSERT_EQ(sample.fertility, fertility) << keys;
        }
        EXPECT_LT(gap(render(camera.toml() + land(keys)).mean() / light, mean), 0.02) << keys;
    }
}

TEST(Terrain, AThousandKilometresOutIsAsSteadyAsTheOrigin) {
    // A step of 2 mm changes the picture a little. In single precision it would jump or not move.
    const auto change_at = [](double x) {
        const auto shot = [](double east) {
            return render(looking_down({east, 2, 0}).toml() + land("height_range = [0, 0]"));
        };
        return mean_difference(shot(x), shot(x + 0.002));
    };
    const double at_origin = change_at(0);
    EXPECT_GT(at_origin, 0);
    EXPECT_NEAR(change_at(1e6), at_origin, at_origin / 2);
}

TEST(Heightmap, EightBitsShowNoTerraces) {
    // Twelve samples to each step, on a slope of 1 in 24.
    const Scratch folder;
    write_png(folder / "ramp.png", paint({241, 121}, [](glm::ivec2 at) {
                  return glm::vec3(glm::ivec3(at.x)) / 12.0f / 255.0f;
              }));
    const Picture normals =
        render(looking_down({0, 80, 0}).toml() +
                   mapped_land(folder / "ramp.png", "height_range = [0, 127.5]\nsnow_line = 999\n"
                                                    "color_map = \"" +
                                                        folder / "ramp.png" + "\""),
               {.layer = "normal"});
    EXPECT_EQ(normals.count([](glm::vec3 normal) { return std::abs(normal.x + 1 / 24.0f) > 0.01; }),
              0);
}

TEST(Heightmap, CoversItsSizeWithItsTopToTheNorth) {
    const Scratch folder;
    write_png(folder / "map.png", paint({65, 17}, [](glm::ivec2 at) {
                  return glm::vec3(at.x > 40 && at.y < 8 ? 1 : 0);
              }));
    const std::string scene =
        mapped_land(folder / "map.png", "size = [90, 34]\nheight_range = [0, 2]");
    const Camera camera = looking_down({0, 100, 0});
    const Picture depth = render(camera.toml() + scene, {.layer = "depth"});
    const auto at = [&](double x, double z) { return depth.at(camera.project({x, 0, z})); };
    EXPECT_NEAR(at(30, -10).x, 98, 0.05);
    EXPECT_NEAR(at(30, 10).x, 100, 0.05);
    EXPECT_NEAR(at(-44, -16).x, 100, 0.05);
    EXPECT_FALSE(is_land(at(-46, 0)));
    EXPECT_FALSE(is_land(at(0, 18)));

    const std::vector<Surveyed> ground = survey(scene, {{30, 0, -10}, {-46, 0, 0}});
    EXPECT_NEAR(ground[0].height, 2, 0.01);
    EXPECT_EQ(ground[1].height, -HUGE_VAL);
}

TEST(Heightmap, AColourMapIsAddedToItsDetailLessAHalf) {
    const Scratch folder;
    const auto flat = [&](const char* name, glm::vec3 west, glm::vec3 east) {
        write_png(folder / name,
                  paint({8, 8}, [&](glm::ivec2 at) { return at.x < 4 ? west : east; }));
        return folder / name;
    };
    const glm::vec3 green(0.2, 0.6, 0.2);
    const glm::vec3 red(0.6, 0.2, 0.2);
    const auto scene = [](const std::string& colors, const std::string& detail) {
        return looking_down({0, 20, 0}).toml() +
               land(fmt::format("height_range = [0, 0]\nsize = [40, 40]\ncolor_map = "
                                "\"{}\"\ndetail_map = \"{}\"",
                                colors, detail));
    };
    const std::string dark =
        scene(flat("dark.png", green, red), flat("light.png", glm::vec3(0.7f), glm::vec3(0.7f)));
    const std::string bright = scene(flat("bright.png", green + 0.2f, red + 0.2f),
                                     flat("grey.png", glm::vec3(0.5), glm::vec3(0.5)));
    const Picture picture = render(dark);
    EXPECT_LT(mean_difference(picture, render(bright)), 0.005);
    EXPECT_GT(picture.at({20, 60}).g, picture.at({20, 60}).r);
    EXPECT_GT(picture.at({140, 60}).r, picture.at({140, 60}).g);

    const std::vector<Surveyed> ground = survey(dark, {{-10, 0, 0}, {10, 0, 0}});
    EXPECT_LT(gap(ground[0].color, {0.033, 0.319, 0.033}), 0.002);
    EXPECT_EQ(ground[0].fertility, 1);
    EXPECT_EQ(ground[1].fertility, 0);
}

TEST(Heightmap, SixteenBitPgmKeepsItsByteOrder) {
    const Scratch folder;
    const std::string file =
        folder.write("map.pgm", "P5 2 2 65535\n\x12\x34\x12\x34\x12\x34\x12\x34");
    EXPECT_NEAR(survey(mapped_land(file, "height_range = [0, 655.35]"), {{0, 0, 0}})[0].height,
                0x1234 / 100.0, 1e-3);
}

TEST(Heightmap, CheckNamesWhatIsWrongWithTheFileOrASite) {
    const Scratch folder;
    for (const auto& [scene, message] :
         {std::pair(mapped_land(folder.write("short.r16", "123456"), ""), "set raw_size"),
          {mapped_land(folder.write("text.png", "not a picture"), ""), "text.png"},
          {land("[[plugin.site]]\nfrom = [0, 0]"), "a site is a disc or a path"}}) {
        const Finished finished = run_on_scene("check", scene);
        EXPECT_EQ(finished.status, 2);
        EXPECT_THAT(finished.err, testing::AllOf(HasSubstr("scene.toml:3:"), HasSubstr(message)));
    }
}

TEST(Heightmap, ARealSrtmTileHasItsExtentAndHeights) {
    const auto samples = samples_dir();
    if (!samples) GTEST_SKIP() << "DIORAMA_SAMPLES is not set";
    // The Swedish coast is in the north-east, and the open Kattegat in the middle.
    const std::vector<Surveyed> ground =
        survey(mapped_land(*samples / "srtm/N57E011.hgt", "edge = \"cut\""),
               {{0, 0, 0}, {29000, 0, -54000}, {30100, 0, 0}, {0, 0, 55600}, {0, 0, 55800}});
    EXPECT_EQ(ground[0].height, 0);
    EXPECT_GT(ground[1].height, 10);
    EXPECT_EQ(ground[2].height, -HUGE_VAL);
    EXPECT_EQ(ground[3].height, 0);
    EXPECT_EQ(ground[4].height, -HUGE_VAL);
}

} // namespace
} // namespace dio::test
