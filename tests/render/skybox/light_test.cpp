// The computed sky, its clouds, and the light that any sky gives.
#include <support/render.hpp>

#include <diorama/frame.hpp>
#include <fmt/format.h>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

std::string skybox(const std::string& keys) {
    return "[[plugin]]\nname = 'skybox'\n" + keys + "\n";
}

/// A white plain at y = 0.
const std::string plain =
    "[[plugin]]\nname = 'box'\nbox = [{ position = [0, -1, 0], size = [40000, 2, 40000] }]\n";
const std::string storm = "[[plugin]]\nname = 'storm'\n";
const Camera at_the_ground{.position = {0, 2, 0}, .look_at = {0, 0, -1}};
const Camera at_the_clouds{.look_at = direction(0, 35)};

float saturation(glm::vec3 color) {
    return 1 - glm::min(color.r, glm::min(color.g, color.b)) /
                   glm::max(color.r, glm::max(color.g, color.b));
}

TEST(FlatSky, ItIsTheBackgroundAndTheAmbientLightAndHasASun) {
    const Camera camera{.position = {0, 2, 4}, .look_at = {0, 0, 0}, .fov = 90};
    const glm::vec3 color(0.1f, 0.2f, 0.4f);
    const Picture picture =
        render(camera.toml() + skybox("color = [0.1, 0.2, 0.4]\nsun = [0, 60]") +
               "[[plugin]]\nname = 'box'\nbox = [{}]\n");
    EXPECT_LT(gap(picture.at({0, 0}), color), 0.001f);
    EXPECT_LT(gap(picture.at(camera.project({0, 0, 0.5})), color), 0.005f);
    EXPECT_GT(picture.at(camera.project({0, 0.5, 0})).g, color.g + 0.6f);
}

TEST(ComputedSky, TheSunIsDrawnWhereTheSceneSaysAndMovesWithTheClock) {
    const Camera camera{.look_at = direction(260, 20)};
    const auto sun_in = [&](const std::string& keys, double time) {
        return render(camera.toml() + skybox("clouds = 0\n" + keys), {.time = time})
            .centroid([](glm::vec3 pixel) { return pixel.r > 5; })
            .value_or(glm::dvec2(-1));
    };
    EXPECT_LT(glm::distance(sun_in("sun = [250, 30]", 0), camera.project(direction(250, 30))), 1);
    // At 16:00 the sun is 60 degrees past the meridian, on a circle tilted by the latitude.
    const glm::dvec3 at_four = 0.5 * direction(180, 55) + 0.866 * direction(270, 0);
    EXPECT_LT(
        glm::distance(sun_in("time_of_day = 12\nday_length = 12", 2), camera.project(at_four)), 1);
}

TEST(ComputedSky, TheGroundIsWhiteAtNoonWarmAtSunsetAndBlueAtNight) {
    const auto ground_at = [](double hour) {
        return render(at_the_ground.toml() + skybox(fmt::format("time_of_day = {}", hour)) + plain)
            .center();
    };
    const glm::vec3 noon = ground_at(12);
    EXPECT_LT(gap(noon, glm::vec3(1)), 0.2f);
    const glm::vec3 evening = ground_at(17.4);
    EXPECT_GT(evening.r / evening.b, noon.r / noon.b);
    const glm::vec3 night = ground_at(0);
    EXPECT_GT(night.b, 2 * night.r);
    EXPECT_NEAR(night.g, 0.06, 0.04);
}

TEST(ComputedSky, StarsComeOutAtNight) {
    const Picture night =
        render(at_the_clouds.toml() + skybox("clouds = 0\ntime_of_day = 0"), {.size = {640, 360}});
    const float sky = night.mean().r;
    EXPECT_GT(night.count([&](glm::vec3 pixel) { return pixel.r > 4 * sky; }), 20);
}

TEST(ComputedSky, LandAtTheFarDistanceHasMeltedIntoTheSky) {
    const Camera camera{.position = {0, 300, 0}, .look_at = {0, 0, -2000}, .fov = 10, .far = 2000};
    const std::string sky = camera.toml() + skybox("clouds = 0\ntime_of_day = 17");
    const Picture with_land = render(sky + plain);
    const int column = with_land.size.x / 2;
    for (int row = 1; row < with_land.size.y; ++row)
        ASSERT_LT(gap(with_land.at({column, row}), with_land.at({column, row - 1})), 0.025f) << row;
    EXPECT_GT(gap(with_land.at({column, with_land.size.y - 1}), with_land.at({column, 0})), 0.05f);
}

TEST(ComputedSky, AFrameDoesNotDependOnTheFramesBeforeIt) {
    const Scratch folder;
    const std::string scene = folder.write(
        "scene.toml", at_the_clouds.toml() + skybox("time_of_day = 16\nday_length = 24"));
    const auto film = [&](const std::string& frames, const std::string& name) {
        EXPECT_EQ(diorama({"render", scene, "--size=64x48", "--quality=medium", "--fps=1",
                           "--frames", frames, "-o", folder / (name + "%d.pfm")})
                      .status,
                  0);
        return read_picture(folder / (name + "3.pfm"));
    };
    EXPECT_TRUE(film("0:3", "all") == film("3:3", "last"));
}

TEST(Clouds, MoreCoverHidesMoreOfTheBlue) {
    int before = Shot{}.size.x * Shot{}.size.y + 1;
    for (const double clouds : {0.0, 0.3, 0.6, 1.0}) {
        const int blue = render(at_the_clouds.toml() + skybox(fmt::format("clouds = {}", clouds)))
                             .count([](glm::vec3 pixel) { return pixel.b > 2 * pixel.r; });
        EXPECT_LT(blue, before) << clouds;
        before = blue;
    }
    EXPECT_EQ(before, 0);
}

TEST(Clouds, TheyDriftWithTheWindEvenFarFromTheOrigin) {
    const auto seen_from = [](glm::dvec3 position, double time) {
        const Camera camera{.position = position, .look_at = position + direction(0, 35)};
        return render(camera.toml() + skybox(""), {.time = time});
    };
    const glm::dvec3 start(1e6, 0, -1e6);
    const glm::dvec3 wind_aloft = 4.0 * glm::dvec3(2, 0, -1);
    const Picture first = seen_from(start, 0);
    EXPECT_GT(mean_difference(seen_from(start, 30), first), 0.01);
    EXPECT_LT(mean_difference(seen_from(start + wind_aloft * 30.0, 30), first), 0.0005);
}

TEST(Clouds, TheyShadeTheirShareOfTheGround) {
    const Camera camera{.position = {0, 9000, 0}, .look_at = {0, 0, -1}, .fov = 110, .far = 1e5};
    const Picture ground = render(camera.toml() + "[passes]\ndisable = ['skybox.veil']\n" +
                                  skybox("clouds = 0.4\nhaze = 0\ntime_of_day = 12") + plain);
    const int shaded = ground.count([](glm::vec3 pixel) { return pixel.g < 0.75f; });
    EXPECT_NEAR(shaded / static_cast<double>(ground.pixels.size()), 0.36, 0.1);
}

TEST(Overcast, ItClosesEveryKindOfSkyAndDimsAndGreysItsLight) {
    const Scratch folder;
    write_png(folder / "blue.png",
              paint({8, 4}, [](glm::ivec2) { return glm::vec3(0.3f, 0.5f, 0.9f); }));
    const Camera camera{.position = {0, 2, 0}, .look_at = {0, 2, -1}, .fov = 90};
    for (const std::string& keys : Words{"clouds = 0", "color = [0.1, 0.2, 0.7]",
                                         fmt::format("file = '{}'", folder / "blue.png")}) {
        SCOPED_TRACE(keys);
        std::string scene = camera.toml() + skybox(keys + "\nsun = [180, 50]");
        scene += plain;
        const Picture fair = render(scene);
        const Picture stormy = render(scene + storm);
        const glm::ivec2 sky(80, 10);
        const glm::ivec2 ground(80, 110);
        EXPECT_GT(saturation(fair.at(sky)), 0.6f);
        EXPECT_LT(saturation(stormy.at(sky)), 0.35f);
        EXPECT_LT(saturation(stormy.at(ground)), 0.35f);
        EXPECT_LT(stormy.at(ground).g, 0.3f * fair.at(ground).g);
    }
}

} // namespace
} // namespace dio::test
