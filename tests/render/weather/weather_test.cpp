#include "support/render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gtest/gtest.h>

namespace {

using namespace dio::test;

std::string weather(const std::string& keys) {
    return "[[plugin]]\nname = 'weather'\n" + keys + "\n";
}

const std::string boxes = "[[plugin]]\nname = 'box'\n";

std::string box(glm::dvec3 position, glm::dvec3 size, double albedo, double emission = 0) {
    return fmt::format("[[plugin.box]]\nposition = {}\nsize = {}\ncolor = {}\nemission = {}\n",
                       toml(position), toml(size), toml(glm::dvec3(albedo)),
                       toml(glm::dvec3(emission)));
}

std::string ground(double albedo) {
    return box({0, -0.5, 0}, {400, 1, 400}, albedo);
}

/// The share of a glowing box's light that reaches the middle of the picture.
double visibility(const Camera& camera, const std::string& plugins, glm::dvec3 position,
                  glm::dvec3 size, double time = 0) {
    const auto seen = [&](double emission) {
        return render(camera.toml() + plugins + boxes + box(position, size, 0, emission),
                      {.size = {33, 33}, .time = time})
            .center()
            .g;
    };
    return seen(1) - seen(0);
}

double wall_visibility(const std::string& plugins, double distance, double time = 0) {
    return visibility({}, plugins, {0, 0, -distance - 0.5}, {20, 20, 1}, time);
}

double fog_formula(double depth) {
    return std::exp(-depth * depth);
}

TEST(Fog, MatchesItsFormula) {
    for (const double distance : {10.0, 50.0, 80.0})
        EXPECT_NEAR(wall_visibility(weather("fog = 0.02"), distance), fog_formula(0.02 * distance),
                    0.005);
}

TEST(Fog, ThinsWithHeight) {
    const std::string mist = weather("fog = 0.05\nfog_thickness = 10\nfog_base = -10");
    EXPECT_NEAR(wall_visibility(mist, 50), fog_formula(0.05 * 50 * std::exp(-1)), 0.005);

    // Straight down: ten metres of thinning fog, then five of even fog.
    const Camera down{.look_at = {0, -100, -0.01}};
    EXPECT_NEAR(visibility(down, mist, {0, -15.5, 0}, {20, 1, 20}),
                fog_formula(0.05 * (10 * (1 - std::exp(-1)) + 5)), 0.005);
}

TEST(Fog, InAMirrorCountsTheWholePath) {
    const std::string mirror = "[[plugin]]\nname = 'mirror'\nposition = [0, 0, -20]\n"
                               "normal = [0, 0, 1]\nsize = [10, 10]\nreflectivity = 1\n";
    EXPECT_NEAR(visibility({}, weather("fog = 0.02") + mirror, {0, 0, 10.5}, {20, 20, 1}),
                fog_formula(0.02 * 50), 0.01);
}

TEST(Fog, TakesTheColourOfTheSky) {
    const std::string sky =
        "[[plugin]]\nname = 'skybox'\ncolor = [0.8, 0.2, 0.1]\nsun = [180, 40]\n";
    const Picture picture = render(Camera{}.toml() + sky + weather("fog = 0.5") + boxes +
                                   box({0, 0, -20}, {20, 20, 1}, 0));
    EXPECT_LT(gap(picture.center(), {0.8, 0.2, 0.1}), 0.02);
}

TEST(Fog, BlendsInWhenChanged) {
    const std::string closing = weather("transition = 3") + R"(
        [[track]]
        target = "weather.fog"
        keys = [{ at = 0, value = 0 }, { at = 0.01, value = 0.02 }]
    )";
    EXPECT_NEAR(wall_visibility(closing, 50, 1), fog_formula(1 - std::exp(-1)), 0.02);
    EXPECT_NEAR(wall_visibility(closing, 50, 10), fog_formula(1), 0.005);
}

/// A black room, so that whatever is bright is a particle.
int particles_seen(const std::string& keys, bool roofed) {
    const Camera camera{.position = {0, 1.5, 0}, .look_at = {0, 0.5, -4}, .fov = 40};
    std::string room = boxes + ground(0) + box({0, 2, -5}, {30, 4, 1}, 0);
    if (roofed) room += box({0, 4, 0}, {30, 0.2, 30}, 0);
    return render(camera.toml() + weather(keys) + room, {.size = {320, 240}, .time = 0.5})
        .count([](glm::vec3 color) { return color.b > 0.04f; });
}

TEST(Rain, NoneFallsUnderARoof) {
    EXPECT_GT(particles_seen("rain = 1\nwind_speed = 10", false), 500);
    EXPECT_EQ(particles_seen("rain = 1\nwind_speed = 10", true), 0);
}

TEST(Snow, NoneFallsUnderARoof) {
    const std::string flakes = "snow = 1\n[passes]\ndisable = ['weather.precipitation']";
    EXPECT_GT(particles_seen("snow = 1", false), particles_seen(flakes, false) + 100);
    EXPECT_EQ(particles_seen("snow = 1", true), 0);
}

TEST(Rain, SplashesOnTheGround) {
    // The same drops fall with and without a floor, so what the floor adds is puddles and splashes.
    const Camera camera{.position = {0, 0.3, 0}, .look_at = {0, 0, -0.8}, .fov = 20};
    const auto bright_pixels = [&](const std::string& floor, const std::string& passes = "") {
        return render(camera.toml() + passes + weather("rain = 1\nwind_speed = 0") + boxes + floor +
                          box({0, 0, -1.8}, {9, 9, 0.1}, 0),
                      {.size = {960, 240}})
            .count([](glm::vec3 color) { return color.b > 0.04f; });
    };
    const int puddles = bright_pixels(ground(0), "[passes]\ndisable = ['weather.precipitation']\n");
    EXPECT_GT(bright_pixels(ground(0)) - puddles, bright_pixels("") + 200);
}

TEST(Rain, SlantsWithTheWind) {
    // Streaks that run down to the right match their own picture moved that way.
    const auto slant = [](int direction) {
        const Picture picture =
            render(Camera{}.toml() +
                       weather(fmt::format("rain = 0.5\nwind_speed = 7.5\nwind_direction = {}",
                                           direction)) +
                       boxes + box({0, 0, -8}, {30, 30, 0.1}, 0),
                   {.size = {320, 240}});
        double right = 0;
        double left = 0;
        for (int y = 0; y + 3 < picture.size.y; ++y) {
            for (int x = 3; x + 3 < picture.size.x; ++x) {
                right += picture.at({x, y}).g * picture.at({x + 3, y + 3}).g;
                left += picture.at({x, y}).g * picture.at({x - 3, y + 3}).g;
            }
        }
        return right / left;
    };
    EXPECT_GT(slant(90), 1.2);
    EXPECT_LT(slant(270), 1 / 1.2);
}

struct Yard {
    float open, sheltered, wall;
};

/// The brightness of three places in a grey yard with a canopy, over that in dry weather.
Yard yard_in(const std::string& keys, const std::string& sun = "") {
    const Camera camera{.position = {0, 2, 8}, .look_at = {0, 0, 0}};
    const auto shoot = [&](const std::string& more) {
        return render(camera.toml() + "[passes]\ndisable = ['weather.precipitation']\n" + sun +
                      weather("overcast = 0\n" + more) + boxes + ground(0.3) +
                      box({-3, 3, 0}, {5, 0.2, 5}, 0.3) + box({3, 1, -4}, {3, 2, 1}, 0.3));
    };
    const Picture dry = shoot("");
    const Picture picture = shoot(keys);
    const auto ratio = [&](glm::dvec3 point) {
        return picture.at(camera.project(point)).g / dry.at(camera.project(point)).g;
    };
    return {ratio({2, 0, 2}), ratio({-3, 0, 0}), ratio({3, 1, -3.5})};
}

TEST(Rain, DarkensWhatIsNotUnderARoof) {
    const Yard yard = yard_in("rain = 1");
    EXPECT_LT(yard.open, 0.75);
    EXPECT_NEAR(yard.sheltered, 1, 0.05);
}

TEST(Rain, RipplesOpenWaterOnly) {
    const Camera camera{.position = {0, 1, 0}, .look_at = {0, 0, -3}, .fov = 25};
    const auto normals = [&](const std::string& rain, const std::string& roof) {
        return render(camera.toml() + "[[plugin]]\nname = 'water'\n" + weather(rain) + roof,
                      {.layer = "normal"});
    };
    const Picture dry = normals("", "");
    EXPECT_GT(share_differing(dry, normals("rain = 1", ""), 0.02), 0.1);
    EXPECT_EQ(
        share_differing(dry, normals("rain = 1", boxes + box({0, 4, 0}, {60, 0.2, 60}, 0)), 0.02),
        0);
}

TEST(Snow, CoversOpenGroundButNotWalls) {
    // Without light from the sky, of which snow sends some back.
    const Yard yard = yard_in("snow = 1", "[[plugin]]\nname = 'steady_sun'\n");
    EXPECT_GT(yard.open, 2);
    EXPECT_NEAR(yard.sheltered, 1, 0.1);
    EXPECT_NEAR(yard.wall, 1, 0.1);
}

TEST(Snow, LightsTheWallsRoundIt) {
    EXPECT_GT(yard_in("snow = 1").wall, 1.1);
}

const Camera over_ground{.position = {0, 2, 0}, .look_at = {0, 6, -20}};

TEST(Weather, ParticlesStayOutOfTheDataLayers) {
    const auto depth = [](const char* keys) {
        return render(over_ground.toml() + weather(keys) + boxes + ground(0.3), {.layer = "depth"});
    };
    EXPECT_TRUE(depth("rain = 1\nsnow = 1") == depth(""));
}

TEST(Storm, DimsTheSunWithoutASky) {
    const auto ground_light = [](const char* keys) {
        return render(over_ground.toml() + weather(keys) + boxes + ground(0.3)).at({80, 115}).g;
    };
    EXPECT_LT(ground_light("overcast = 1"), 0.5 * ground_light(""));
}

TEST(Storm, LightningDrawsABoltAndLightsTheGround) {
    const auto storm = [](const char* keys) {
        return render(over_ground.toml() + weather(keys) + boxes + ground(0.3),
                      {.size = {320, 240}, .time = 0.27});
    };
    const auto is_dazzling = [](glm::vec3 color) { return color.b > 3; };
    const Picture dark = storm("overcast = 1");
    const Picture lit = storm("overcast = 1\nlightning = 12");
    EXPECT_EQ(dark.count(is_dazzling), 0);
    EXPECT_GT(lit.count(is_dazzling), 40);
    EXPECT_GT(lit.at({160, 235}).g, 1.5 * dark.at({160, 235}).g);
}

TEST(Wind, IsTheSameInShadersAndInTheService) {
    for (const double x : {3.0, 1e6}) {
        const Camera camera{.position = {x, 0, 7}, .look_at = {x, 0, 0}};
        const Picture picture = render(camera.toml() + "[[plugin]]\nname = 'windsock'\n" +
                                           weather("wind_speed = 8\ngusts = 1"),
                                       {.time = 2});
        EXPECT_LT(gap(picture.at({10, 10}), picture.at({150, 10})), 0.03);
        EXPECT_GT(glm::length(picture.center()), 0.5);
    }
}

TEST(Weather, AFrameIsTheSameWhateverWasDrawnBefore) {
    const Scratch folder;
    const std::string scene =
        folder.write("storm.toml", over_ground.toml() + boxes + ground(0.3) +
                                       weather("snow = 0.3\nfog = 0.01\nlightning = 60") + R"(
        [[track]]
        target = "weather.rain"
        keys = [{ at = 0, value = 0.2 }, { at = 1, value = 1 }])");
    const auto last_frame = [&](const std::string& frames, const std::string& name) {
        const Finished result =
            diorama({"render", scene, "--size", "160x120", "--quality", "medium", "--fps", "7",
                     "--frames", frames, "-o", folder / (name + "%d.pfm")});
        EXPECT_EQ(result.status, 0) << result.err;
        return read_file(folder / (name + "6.pfm"));
    };
    EXPECT_TRUE(last_frame("0:6", "film") == last_frame("6:6", "still"));
}

} // namespace
