#include "support/render.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

const Camera overhead{{0, 20, 0}, {0, 0, 0}};

std::string lamp(glm::dvec3 position, double range, const std::string& more = {}) {
    return fmt::format("[[plugin.light]]\nposition = {}\nrange = {}\nintensity = 3\n"
                       "color = [1, 1, 1]\n{}\n",
                       toml(position), range, more);
}

/// White matte ground at y = 0 with no light but `lamps`, which may end with more plugins.
std::string night(const std::string& lamps, const Camera& camera = overhead) {
    return fmt::format("{}[[plugin]]\nname = 'steady_sun'\nstrength = 0\nelevation = -90\n"
                       "[[plugin]]\nname = 'box'\n"
                       "[[plugin.box]]\nposition = {}\nsize = [500, 1, 500]\n"
                       "[[plugin]]\nname = 'lights'\n{}",
                       camera.toml(), toml({camera.position.x, -0.5, 0}), lamps);
}

/// The ground under lamps of intensity 3, by the formula in the manual.
Picture documented(const std::vector<glm::dvec3>& lamps, double range,
                   const Camera& camera = overhead) {
    return paint(Shot{}.size, [&](glm::ivec2 pixel) {
        const glm::dvec3 ray = camera.unproject(pixel, 1) - camera.position;
        const glm::dvec3 point = camera.position - ray * (camera.position.y / ray.y);
        double sum = 0;
        for (const glm::dvec3& position : lamps) {
            const double distance = glm::distance(point, position);
            if (distance >= range) continue;
            const double window = 1 - std::pow(distance / range, 4);
            sum += 3 * window * window / (distance * distance) * (position.y / distance);
        }
        return glm::vec3(static_cast<float>(sum));
    });
}

constexpr double half_float_error = 0.002;

TEST(Lamp, FallsOffAsDocumentedAThousandKilometresOutToo) {
    for (const double east : {0.0, 1e6}) {
        const Camera camera{{east, 20, 0}, {east, 0, 0}};
        const glm::dvec3 position(east + 1, 2, -2);
        const Picture picture = render(night(lamp(position, 8), camera));
        EXPECT_EQ(share_differing(picture, documented({position}, 8, camera), half_float_error), 0);
        EXPECT_EQ(picture.at(camera.project({east + 9.2, 0, -2})), glm::vec3(0));
    }
}

TEST(Lamps, AddUpByTheHundredInAViewThatLooksBehindTheCamera) {
    std::vector<glm::dvec3> positions;
    std::string lamps;
    for (int row = 0; row < 12; ++row) {
        for (int column = 0; column < 12; ++column) {
            positions.emplace_back(4 * column - 22, 2, 4 * row + 8);
            lamps += lamp(positions.back(), 5);
        }
    }
    const Picture picture =
        render(night(lamps + "[[plugin]]\nname = 'rear_view'\n", {{0, 30, 0}, {0, 0, -25}}));
    const Picture expected = documented(positions, 5, {{0, 30, 0}, {0, 0, 25}});
    EXPECT_EQ(share_differing(picture, expected, half_float_error), 0);
}

TEST(Spot, LightsItsConeAndFadesAtTheEdge) {
    const Picture spot = render(night(lamp({0, 5, 0}, 30, "cone = 90\nsoftness = 0.4")));
    const Picture point = documented({{0, 5, 0}}, 30);
    const auto share_at = [&](double degrees) {
        const glm::ivec2 pixel = overhead.project({5 * glm::tan(glm::radians(degrees)), 0, 0});
        return spot.at(pixel).g / point.at(pixel).g;
    };
    EXPECT_NEAR(share_at(0), 1, 0.01);
    EXPECT_NEAR(share_at(25), 1, 0.01);
    EXPECT_NEAR(share_at(37), 0.5, 0.15);
    EXPECT_EQ(share_at(47), 0);
}

TEST(Spot, PointsAlongItsDirection) {
    const Picture picture = render(night(lamp({0, 5, 0}, 30, "cone = 10\ndirection = [3, -5, 4]")));
    const glm::dvec2 pool = picture.centroid([](glm::vec3 color) { return color.g > 0; }).value();
    EXPECT_LT(glm::distance(pool, overhead.project({3, 0, 4})), 1);
}

TEST(Lamp, ThatIsNightOnlyIsOutByDay) {
    const std::string scene = night(lamp({0, 2, 0}, 8, "night_only = true\nbulb = 0.3"));
    EXPECT_GT(render(scene).mean().g, 0.01);
    EXPECT_EQ(render(scene, {.arguments = {"--set", "steady_sun.strength=1"}}).mean().g, 0);
}

TEST(Lamps, AreAllScaledByThePluginsIntensity) {
    const Picture dimmed = render(night("intensity = 0.25\n" + lamp({0, 2, 0}, 8)));
    EXPECT_NEAR(dimmed.mean().g / documented({{0, 2, 0}}, 8).mean().g, 0.25, 0.002);
}

TEST(Lamp, ShowsItsBulbInOtherViews) {
    const Camera camera{{0, 5, 0}, {0, 5, -1}};
    const Picture picture = render(
        night(lamp({-2, 6, 10}, 1, "bulb = 0.5") + "[[plugin]]\nname = 'rear_view'\n", camera));
    const auto is_bulb = [](glm::vec3 color) { return color.g > 3; };
    const glm::dvec2 expected = Camera{{0, 5, 0}, {0, 5, 1}}.project({-2, 6, 10});
    EXPECT_LT(glm::distance(picture.centroid(is_bulb).value(), expected), 0.5);
    const double radius = 0.5 / 10 * 60 / glm::tan(glm::radians(30.0)); // pixels
    EXPECT_NEAR(picture.count(is_bulb), 3.14 * radius * radius, 8);
}

TEST(Lamp, OnTheGroundRisesWithTheLand) {
    const std::string plateau = "[[plugin]]\nname = 'terrain'\nheight_range = [7, 7]\n";
    const Picture standing = render(night(lamp({0, 2, 0}, 8, "on = 'land'") + plateau));
    EXPECT_GT(standing.center().g, 0.01);
    EXPECT_LT(mean_difference(standing, render(night(lamp({0, 9, 0}, 8) + plateau))), 1e-6);
}

TEST(Lamp, FollowsItsTrack) {
    const std::string track = "[[track]]\ntarget = 'lights.light.0.position'\n"
                              "keys = [{at = 0, value = [0, 2, 0]}, {at = 2, value = [8, 2, 4]}]\n";
    const Picture picture = render(night(lamp({0, 2, 0}, 8) + track), {.time = 1});
    EXPECT_EQ(share_differing(picture, documented({{4, 2, 2}}, 8), half_float_error), 0);
}

TEST(Lights, WithNoLampsChangeNothing) {
    EXPECT_EQ(render(night("")).mean(), glm::vec3(0));
}

} // namespace
} // namespace dio::test
