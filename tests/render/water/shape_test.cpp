// Where the surface is drawn, read from the depth layer.
#include "scenes.hpp"

#include <gmock/gmock.h>

#include <numbers>

namespace dio::test {
namespace {

using Height = std::function<double(glm::dvec2)>;

constexpr double moment = 1.5;
const Camera overhead{.position = {3, 12, 9}, .look_at = {0, 0, 0}, .fov = 50};

/// Every `stride`th point of the surface that a camera sees.
std::vector<glm::dvec3> drawn_points(const Camera& camera, const std::string& scene, int stride) {
    const Picture depth = render(camera.toml() + scene, {.time = moment, .layer = "depth"});
    std::vector<glm::dvec3> points;
    for (int y = 0; y < depth.size.y; y += stride)
        for (int x = 0; x < depth.size.x; x += stride)
            points.push_back(camera.unproject({x, y}, depth.at({x, y}).x));
    return points;
}

double worst_error(const Camera& camera, const std::string& scene, const Height& expected) {
    double worst = 0;
    for (const glm::dvec3 point : drawn_points(camera, scene, 1))
        worst = std::max(worst, std::abs(point.y - expected({point.x, point.z})));
    return worst;
}

double phase(double along, double wavelength, double speed) {
    return 2 * std::numbers::pi / wavelength * (along - speed * moment);
}

double sine_wave(double amplitude, double angle) {
    return 2 * amplitude * std::pow((std::sin(angle) + 1) / 2, 2);
}

/// What the service says of the points: the heights, or the levels without waves.
std::vector<double> gauged(std::string scene, const std::vector<glm::dvec3>& points, bool levels) {
    scene += "[[plugin]]\nname = 'tide_gauge'\n";
    for (const glm::dvec3 point : points)
        scene += fmt::format("[[plugin.gauge]]\nposition = [{}, {}]\n", point.x, point.z);
    std::istringstream words(run_on_scene("render", scene, {fmt::format("--time={}", moment)}).err);
    std::vector<double> readings;
    for (std::string word, height, level; words >> word;)
        if (word == "gauge" && words >> height >> level)
            readings.push_back(std::stod(levels ? level : height));
    return readings;
}

const std::string two_sines = "[[plugin.wave]]\namplitude = 0.4\nwavelength = 7\nspeed = 2\n"
                              "direction = 90\n[[plugin.wave]]\namplitude = 0.2\nwavelength = 5\n"
                              "speed = 1\ncenter = [-20, 4]\ndecay = 0.2\nfalloff = 0.03\n";

double two_sines_height(glm::dvec2 point) {
    const double radius = glm::distance(point, {-20, 4});
    return sine_wave(0.4, phase(point.x, 7, 2)) +
           sine_wave(0.2 * std::exp(-0.2 * moment - 0.03 * radius), phase(radius, 5, 1));
}

TEST(WaterShape, FollowsTheFormulasOfDirectionalAndCircularSines) {
    const auto expected = [](glm::dvec2 point) { return 1 + two_sines_height(point); };
    EXPECT_LT(worst_error(overhead, water("level = 1") + two_sines, expected), 0.02);
}

TEST(WaterShape, IsAsExactAThousandKilometresAway) {
    const glm::dvec3 away(-7e5, 0, 7e5);
    const Camera camera{overhead.position + away, overhead.look_at + away, overhead.fov};
    const std::string waves = "[[plugin.wave]]\namplitude = 0.4\nwavelength = 7\nspeed = 2\n"
                              "center = [0, 0]\n";
    const auto expected = [](glm::dvec2 point) {
        return sine_wave(0.4, phase(glm::length(point), 7, 2));
    };
    EXPECT_LT(worst_error(camera, water() + waves, expected), 0.02);
}

TEST(WaterShape, FollowsATrochoid) {
    const std::string wave =
        "[[plugin.wave]]\nshape = 'gerstner'\namplitude = 0.7\nwavelength = 9\n"
        "speed = 3\ndirection = 180\n";
    const auto expected = [](glm::dvec2 point) {
        double rest = point.y;
        for (int step = 0; step < 20; ++step)
            rest = point.y - 0.7 * std::cos(phase(rest, 9, 3));
        return 0.7 * std::sin(phase(rest, 9, 3));
    };
    EXPECT_LT(worst_error(overhead, water() + wave, expected), 0.02);
}

TEST(WaterShape, HasTheNormalsOfItsFormulas) {
    const std::string scene = water("ripples = 0") + two_sines;
    const Shot shot{.size = {320, 240}, .time = moment, .layer = "normal"};
    const Picture normals = render(overhead.toml() + scene, shot);
    const Picture depth =
        render(overhead.toml() + scene, {.size = shot.size, .time = moment, .layer = "depth"});
    for (int x = 0; x < shot.size.x; x += 7) {
        const glm::dvec3 point = overhead.unproject({x, 150}, depth.at({x, 150}).x, shot.size);
        const auto fall = [&](double east, double south) {
            return two_sines_height({point.x, point.z}) -
                   two_sines_height({point.x + east, point.z + south});
        };
        const glm::dvec3 expected = glm::normalize(glm::dvec3(fall(1e-3, 0), 1e-3, fall(0, 1e-3)));
        EXPECT_LT(gap(normals.at({x, 150}), expected), 0.01f) << x;
    }
}

TEST(WaterService, MatchesTheDrawnSeaToTwoCentimetres) {
    const std::string scene = water("level = -2\nswell = 3");
    const std::vector<glm::dvec3> points = drawn_points(overhead, scene, 9);
    const std::vector<double> heights = gauged(overhead.toml() + scene, points, false);
    ASSERT_EQ(heights.size(), points.size());
    for (size_t index = 0; index < points.size(); ++index)
        EXPECT_NEAR(heights[index], points[index].y, 0.02);
    EXPECT_GT(std::ranges::max(heights) - std::ranges::min(heights), 0.2);
}

TEST(Lakes, EndAtTheirEdgesAndKeepTheirOwnLevels) {
    const std::string scene = flat_water("id = 'high'\nlevel = 2\nsize = [4, 6]\ncenter = [1, 0]") +
                              flat_water("id = 'low'\nlevel = -1\nsize = [200, 200]");
    int on_high = 0;
    for (const glm::dvec3 point : drawn_points(overhead, scene, 1)) {
        const bool is_high = point.y > 0;
        on_high += is_high ? 1 : 0;
        ASSERT_NEAR(point.y, is_high ? 2 : -1, 0.01);
        ASSERT_TRUE(!is_high || (std::abs(point.x - 1) < 2.01 && std::abs(point.z) < 3.01));
    }
    EXPECT_GT(on_high, 1000);
    EXPECT_THAT(gauged(overhead.toml() + scene, {{2.9, 0, 2.9}, {3.1, 0, 0}, {0, 0, 101}}, true),
                testing::ElementsAre(2, -1, -HUGE_VAL));
}

TEST(TheSea, ReachesTheHorizonWithoutAGapHoweverNearTheFarPlaneIs) {
    const Camera camera{.position = {17, 6, -40}, .look_at = {40, 6, -90}, .far = 60};
    const std::string black = "color = [0, 0, 0]\nswell = 2\nfoam = 0";
    const Picture sea = render(camera.toml() + water(black), {.size = {640, 480}});
    const glm::vec3 sky = sea.at({0, 0});
    for (int y = 0; y < 480; ++y)
        for (int x = 0; x < 640; ++x)
            if (y < 239 || y > 240) {
                ASSERT_EQ(sea.at({x, y}) == sky, y < 240) << x << ", " << y;
            }
}

TEST(ExtremeWater, GivesAFinitePicture) {
    const std::string wave = "[[plugin.wave]]\nshape = 'gerstner'\namplitude = 100\n";
    for (const std::string& entry :
         {water("size = [0, 0]"), water("level = -1e5"), water("level = 1e5\nclarity = 0.05"),
          water("level = 12\nswell = 0\nshallow_color = [0, 0, 0]"),
          water() + wave + "wavelength = 0.01\ncenter = [3, 9]\n",
          water() + wave + "wavelength = 1e4\nfalloff = 100\n"}) {
        const glm::vec3 mean = render(overhead.toml() + entry).mean();
        EXPECT_TRUE(std::isfinite(mean.r + mean.g + mean.b)) << entry;
    }
}

TEST(AWave, CannotBeBothStraightAndCircular) {
    const Finished finished =
        run_on_scene("check", water() + "[[plugin.wave]]\ndirection = 3\ncenter = [0, 0]\n");
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err,
                testing::ContainsRegex("scene.toml:4.*both a direction and a center"));
}

} // namespace
} // namespace dio::test
