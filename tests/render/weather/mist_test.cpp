#include "support/scene_text.hpp"

#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

namespace dio::test {
namespace {

constexpr double thin = 0.002;
const Camera northward{{0, 0, 0}, {0, 0, -1}, 40, 200};

/// Even mist before a black wall 30 m to the north.
std::string misty(const std::string& sun, const std::string& boxes = "",
                  const std::string& keys = "mist_thickness = 0") {
    return northward.toml() + entry("steady_sun", sun) +
           entry("weather", fmt::format("mist = {}\nmist_banks = 0\n{}", thin, keys)) +
           entry("box",
                 "box = [{ position = [0, 0, -30.5], size = [40, 30, 1], color = [0, 0, 0] }," +
                     boxes + "]");
}

/// Pi times Henyey and Greenstein's phase function, as the manual gives it.
double phase(double cosine) {
    constexpr double g = 0.6;
    return 0.25 * (1 - g * g) / std::pow(1 + g * g - 2 * g * cosine, 1.5);
}

TEST(Mist, ScattersTheSunAsTheSingleScatteringIntegralSays) {
    for (const double azimuth : {0.0, 90.0, 180.0}) {
        const double cosine = std::cos(glm::radians(azimuth)) * std::cos(glm::radians(40.0));
        const double expected = phase(cosine) * (1 - std::exp(-thin * 30));
        EXPECT_NEAR(render(misty(fmt::format("azimuth = {}\nelevation = 40", azimuth))).center().r,
                    expected, 0.03 * expected);
    }
}

TEST(Mist, ScattersNothingInShadow) {
    const auto under_roof = [](double length) {
        return render(misty("elevation = 90",
                            fmt::format("{{ position = [0, 16, 0], size = [60, 1, {}] }}",
                                        2 * length)) +
                      entry("shadows"))
            .center()
            .r;
    };
    const double open = phase(0) * (1 - std::exp(-thin * 30));
    EXPECT_LT(under_roof(60), 0.002 * open);
    EXPECT_NEAR(under_roof(15), open / 2, 0.06 * open);
}

TEST(Mist, GlowsRoundALampAsTheIntegralSaysAndNotBehindWhatHidesIt) {
    const glm::dvec3 lamp(3, 0, -15);
    double expected = 0;
    for (double along = 0.005; along < 30; along += 0.01) {
        const glm::dvec3 to_lamp = lamp - glm::dvec3(0, 0, -along);
        expected += 0.01 * thin * std::exp(-thin * along) * phase(-glm::normalize(to_lamp).z) *
                    100 / glm::dot(to_lamp, to_lamp);
    }
    const std::string lit = entry("lights", "light = [{ position = [3, 0, -15], color = [1, 1, 1], "
                                            "intensity = 100, range = 500, shadows = true }]");
    EXPECT_NEAR(render(misty("strength = 0") + lit).center().r, expected, 0.08 * expected);
    EXPECT_LT(render(misty("strength = 0",
                           "{ position = [2, 0, -15], size = [0.1, 20, 24], color = [0, 0, 0] }") +
                     lit)
                  .center()
                  .r,
              0.02 * expected);
}

TEST(Mist, ThinsWithHeightAndTakesDensityFromAHook) {
    const std::string sun = "elevation = 90";
    const float even = render(misty(sun)).center().r;
    EXPECT_NEAR(render(misty(sun, "", "mist_thickness = 10\nmist_base = -10")).center().r,
                even / std::exp(1), 0.02 * even);

    const Scratch folder;
    const std::string smoke = folder.write(
        "smoke.glsl",
        "/* diorama\nhelp = 'Smoke'\n*/\n"
        "void self_mist(inout float extinction, vec3 position) { extinction += 0.002; }");
    EXPECT_NEAR(render(misty(sun), {.arguments = {"--with", smoke}}).center().r, 1.94 * even,
                0.04 * even);
}

} // namespace
} // namespace dio::test
