#include "../history/film.hpp"

namespace dio::test {
namespace {

std::string box(glm::dvec3 middle, glm::dvec3 size, const std::string& more = "") {
    return fmt::format("[[plugin.box]]\nposition = {}\nsize = {}\n{}\n", toml(middle), toml(size),
                       more);
}

const Shot small{.size = {64, 48}};

TEST(Bounce, GivesAWallHalfTheRadianceOfAWideFloorAThousandKilometresOutToo) {
    for (const double east : {0.0, 1e6}) {
        const Camera camera{{east, 1.5, 4}, {east, 1.5, 0}};
        const Picture picture = render(
            camera.toml() + entry("steady_sun", "elevation = 90") + entry("bounce") + entry("box") +
                box({east, -0.5, 0}, {400, 1, 400}, "color = [0.6, 0.3, 0.1]") +
                box({east, 1.5, -0.1}, {3, 3, 0.2}, "color = [0.8, 0.8, 0.8]"),
            small);
        const glm::vec3 floor = picture.at({2, 46});
        ASSERT_NEAR(floor.r, 0.6, 0.06);
        EXPECT_LT(gap(picture.center() / (0.5f * floor * 0.8f), glm::vec3(1)), 0.2)
            << toml(picture.center());
    }
}

/// Six walls of this thickness round the origin.
std::string closed_room(glm::dvec3 half, double thickness) {
    std::string text = entry("box") + box({0, -half.y - thickness - 0.5, 0}, {100, 1, 100});
    for (int axis = 0; axis < 3; ++axis) {
        for (const double side : {-1, 1}) {
            glm::dvec3 middle(0);
            glm::dvec3 size = 2.0 * (half + thickness);
            middle[axis] = side * (half[axis] + thickness / 2);
            size[axis] = thickness;
            text += box(middle, size, "color = [0.8, 0.8, 0.8]");
        }
    }
    return text;
}

const std::string noon =
    entry("skybox", "time_of_day = 12\nclouds = 0\nhaze = 0") + entry("shadows", "distance = 40");

TEST(Bounce, LeavesAClosedBoxBlackInsideAtNoon) {
    const std::string inside = Camera{{0.5, 0.2, 1.5}, {-2, -0.3, -2}, 100}.toml() + noon;
    EXPECT_GT(render(inside + closed_room({2, 1.5, 2}, 0.2), small).mean().b, 0.05);
    // Walls that are thinner than a cell, and at several places within one.
    for (const auto& [half, thickness] : {std::pair(glm::dvec3(2, 1.5, 2), 0.2),
                                          {{2.11, 1.37, 2.43}, 0.1},
                                          {{3.3, 1.62, 5.57}, 0.1}}) {
        const Picture picture =
            render(inside + closed_room(half, thickness) + entry("bounce"), small);
        EXPECT_LT(gap(picture.mean(), glm::vec3(0)), 2e-4) << toml(half);
    }
}

TEST(Bounce, LightsARoomWithWhatGlowsInIt) {
    // A room that glows evenly settles at emission / (1 - albedo).
    std::string room = closed_room({2, 1.5, 2}, 0.2);
    for (size_t at = 0; (at = room.find("0.8, 0.8, 0.8]", at)) != std::string::npos;)
        room.replace(at, 14, "0.5, 0.25, 0]\nemission = [1, 1, 1]");
    const Picture picture = render(
        Camera{}.toml() + entry("steady_sun", "strength = 0") + room + entry("bounce"), small);
    EXPECT_LT(gap(picture.center(), {2, 4.0 / 3, 1}), 0.1) << toml(picture.center());
}

TEST(Bounce, ChangesNothingInTheOpen) {
    const std::string plain = Camera{{0, 2, 0}, {0, 0, -4}}.toml() + noon + entry("box") +
                              box({0, -0.5, 0}, {400, 1, 400});
    EXPECT_LT(mean_difference(render(plain, small), render(plain + entry("bounce"), small)), 0.003);
}

TEST(Bounce, MirrorsANeighbourFromThePictureAndElseFromProbes) {
    const Camera camera{{0, 1.5, 5}, {0, 0.5, 0}};
    const std::string stage =
        camera.toml() + entry("steady_sun", "strength = 0") + entry("box") +
        box({0, -0.5, 0}, {20, 1, 20}, "color = [0, 0, 0]\nspecular = 1\nroughness = 0.05") +
        box({0, 1, -0.5}, {2, 2, 1}, "color = [0, 0, 0]\nemission = [1, 0, 0]");
    const glm::ivec2 image = camera.project({0, -1, 0});
    const glm::ivec2 beside = camera.project({2, -1, 0});
    const Picture seen = render(stage + entry("bounce"));
    EXPECT_NEAR(seen.at(image).r, 1, 0.1);
    EXPECT_LT(seen.at(beside).r, 0.2);
    const Picture blurred =
        render(stage + entry("bounce", "reflections = false"), {.quality = "high"});
    EXPECT_GT(blurred.at(image).r, 0.04);
    EXPECT_LT(blurred.at(image).r, 0.5);
}

TEST(Bounce, GivesARangeOfAFilmTheBytesOfTheWhole) {
    const std::string scene =
        Camera{{0, 1.5, 5}, {0, 1, 0}}.toml() + entry("steady_sun") +
        entry("bounce", "spacing = 0.5") +
        entry("lights", "light = [{ position = [2, 2, 2], shadows = true }]") +
        entry("weather", "mist = 0.02") + entry("box") +
        box({0, -0.5, 0}, {8, 1, 8}, "specular = 0.3\nroughness = 0.1") +
        box({0, 1, 0}, {1, 2, 1}) + glide("camera.position", {0, 1.5, 5}, {0.5, 0, 0});
    const Shot shot{.size = {32, 24}, .quality = "low"};
    const auto whole = film(scene, 126, 129, shot);
    EXPECT_NE(whole[0], whole[3]);
    EXPECT_EQ(film(scene, 129, 129, shot)[0], whole[3]);
}

} // namespace
} // namespace dio::test
