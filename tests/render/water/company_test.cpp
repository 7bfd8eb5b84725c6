// Water and mirrors together with the plugins that light, shadow and fog a scene.
#include "scenes.hpp"

#include <gtest/gtest.h>

namespace dio::test {
namespace {

const Camera pier{.position = {0, 3, 0}, .look_at = {0, 0, -6}};

std::string sky(std::string_view settings) {
    return fmt::format("[[plugin]]\nname = 'skybox'\nclouds = 0\n{}\n", settings);
}

bool is_glint(glm::vec3 color) {
    return color.r > 0.8f;
}

TEST(TheSun, GlintsOnWaterOnlyWhereNothingShadowsIt) {
    const Camera steeper{.position = pier.position,
                         .look_at = {0, 0, -3}}; // short of the roof's edge
    const std::string scene = steeper.toml() + sky("sun = [0, 27]") + water("resolution = 0") +
                              "[[plugin]]\nname = 'shadows'\n";
    const std::string roof = "[[plugin]]\nname = 'box'\n[[plugin.box]]\nposition = [0, 10, -30]\n"
                             "size = [100, 1, 100]\n";
    EXPECT_GT(render(scene).count(is_glint), 50);
    EXPECT_EQ(render(scene + roof).count(is_glint), 0);
}

TEST(Snow, DoesNotSettleUnderWater) {
    const std::string floor = "[[plugin]]\nname = 'terrain'\nheight_range = [0, 0]\nsea_level = 0\n"
                              "[[plugin]]\nname = 'weather'\nsnow = 1\n";
    const std::string only_floor =
        "[passes]\ndisable = ['weather.precipitation', 'water.surface']\n";
    const auto blue_under = [&](std::string_view level) {
        return render(pier.toml() + only_floor + floor + flat_water(level)).center().b;
    };
    EXPECT_GT(blue_under("level = -1"), 5 * blue_under("level = 1"));
}

TEST(Water, IsDarkAtNightButForTheGlintsOfALamp) {
    const std::string lamp = "[[plugin]]\nname = 'lights'\n[[plugin.light]]\n"
                             "position = [0, 3, -12]\nintensity = 100\nrange = 40\n";
    const auto at = [](int hour, const std::string& more = "") {
        return render(pier.toml() + sky(fmt::format("time_of_day = {}", hour)) +
                      water("resolution = 0") + more);
    };
    const Picture night = at(0);
    EXPECT_LT(night.mean().b, at(12).mean().b / 4);
    EXPECT_GT(at(0, lamp).count(is_glint), night.count(is_glint) + 20);
}

TEST(TheSea, RisesWithTheWindButNotAtOnce) {
    const Camera above{.position = {0, 20, 0}, .look_at = {0, 0, 0}};
    const std::string scene =
        above.toml() + water() +
        "[[plugin]]\nname = 'weather'\n[[track]]\ntarget = 'weather.wind_speed'\n"
        "keys = [{ at = 0, value = 2 }, { at = 0.01, value = 18 }]\n";
    const auto relief = [&](double time) {
        const Picture depth = render(scene, {.time = time, .layer = "depth"});
        return mean_difference(depth, paint(depth.size, [](glm::ivec2) { return glm::vec3(20); }));
    };
    const double calm = relief(0);
    EXPECT_LT(relief(0.1), 1.3 * calm);
    EXPECT_GT(relief(20), 4 * calm);
}

TEST(Fog, DimsAReflectionByTheWholeWayThatItsLightTravels) {
    const Camera camera{.position = {0, 1, 0}, .look_at = {0, 1, -1}};
    const std::string fog = camera.toml() + "[[plugin]]\nname = 'weather'\nfog = 0.03\n";
    const std::string wall =
        "[[plugin]]\nname = 'mirror'\nposition = [0, 1, -10]\nreflectivity = 1\n";
    const glm::vec3 direct = render(fog + marker({0, 1, -25}, 2)).center();
    const glm::vec3 mirrored = render(fog + wall + marker({0, 1, 5}, 2)).center();
    EXPECT_LT(direct.r, 2.2);
    EXPECT_NEAR(mirrored.r - mirrored.g, direct.r - direct.g, 0.05);
}

} // namespace
} // namespace dio::test
