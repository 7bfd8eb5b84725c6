// What physics says of reflection, on a ball of one material.
#include "stage.hpp"
#include "support/scene_text.hpp"

#include <numbers>

namespace dio::test {
namespace {

constexpr double half_turn = std::numbers::pi;

/// Of radius 1, with true normals.
std::string ball_obj() {
    constexpr int rings = 24;
    constexpr int around = 2 * rings;
    std::string text;
    for (int index = 0; index < (rings + 1) * around; ++index) {
        const int ring = index / around;
        const double fall = half_turn * ring / rings;
        const double turn = half_turn * index / rings;
        text += fmt::format("v {0} {1} {2}\nvn {0} {1} {2}\n", std::sin(fall) * std::cos(turn),
                            std::cos(fall), std::sin(fall) * std::sin(turn));
        const int beside = ring * around + (index + 1) % around;
        if (ring < rings)
            text += fmt::format("f {0}//{0} {1}//{1} {2}//{2} {3}//{3}\n", index + 1, beside + 1,
                                beside + around + 1, index + around + 1);
    }
    return text;
}

class Shading : public ModelStage {
protected:
    /// A Radiance panorama of greys, which are powers of two.
    std::string sky(const std::function<int(glm::ivec2)>& exponent, int width = 256) const {
        std::string bytes =
            fmt::format("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y {} +X {}\n", width / 2, width);
        for (int index = 0; index < width * width / 2; ++index)
            bytes +=
                "\x80\x80\x80" +
                std::string(1, static_cast<char>(129 + exponent({index % width, index / width})));
        return entry("skybox",
                     fmt::format("haze = 0\nfile = '{}'", folder.write("sky.hdr", bytes)));
    }

    std::string ball(const std::string& mtl) const {
        return scene(object(model("ball", "Kd 1 1 1\nKs 0.04\n" + mtl, ball_obj())));
    }
};

TEST_F(Shading, AWhiteFurnaceReturnsAllItsLight) {
    for (const char* kind : {"Pm 0", "Pm 0.5", "Pm 1", "Pc 1\nPcr 0.3", "Ps 1"})
        for (const double roughness : {0.0, 0.3, 0.6, 1.0}) {
            const Picture picture = render(ball(fmt::format("{}\nPr {}", kind, roughness)) +
                                               sky([](glm::ivec2) { return 0; }),
                                           {.size = {64, 48}});
            EXPECT_EQ(
                picture.count([](glm::vec3 color) { return gap(color, glm::vec3(1)) > 0.02; }), 0)
                << kind << ", " << roughness;
        }
}

TEST_F(Shading, AHighlightHasTheHeightOfGgx) {
    camera.position.z = 40;
    camera.fov = 1;
    const std::string sun = entry("steady_sun", "azimuth = 180\nelevation = 0");
    const float white = render(ball("Pr 1\nillum 1") + sun).center().g;
    const float peak = render(ball("Pr 0.3\nPm 1") + sun).center().g;
    EXPECT_NEAR(peak / white, 1 / (4 * std::pow(0.3, 4)), 1.5);
}

TEST_F(Shading, RoughMetalMirrorsHalfALitSkyAsHalf) {
    const std::string dusk = sky([](glm::ivec2 pixel) { return pixel.y < 64 ? 0 : -20; });
    const Picture polished = render(ball("Pr 0\nPm 1") + dusk);
    EXPECT_NEAR(seen_at(polished, {0, 0.2, 0.98}).g, 1, 0.02);
    EXPECT_NEAR(seen_at(polished, {0, -0.2, 0.98}).g, 0, 0.02);
    EXPECT_NEAR(render(ball("Pr 0.7\nPm 1") + dusk).center().g, 0.5, 0.04);
}

/// Whether it is taken for the sun or stays part of the sky.
TEST_F(Shading, ALampInAPanoramaIsCountedOnce) {
    for (const int half : {1, 12}) {
        // Due south, behind the eye, and 28 degrees up.
        const auto exponent = [half](glm::ivec2 pixel) {
            return (pixel.x + half) % 256 < 2 * half && std::abs(pixel.y - 43.5) < half ? 8 : -20;
        };
        double expected = 0;
        for (int row = 44 - half; row < 44 + half; ++row)
            for (int column = -half; column < half; ++column)
                expected += 256 *
                            std::pow(std::sin(half_turn * (row + 0.5) / 128) * half_turn / 128, 2) *
                            std::cos(half_turn * (column + 0.5) / 128) / half_turn;
        EXPECT_NEAR(render(ball("illum 1") + sky(exponent)).center().g / expected, 1, 0.07) << half;
    }
}

TEST_F(Shading, PolishedMetalShowsSingleClouds) {
    camera = {.position = {0, 4, 0.01}, .look_at = {0, 0, 0}, .fov = 20};
    const auto under = [this](const char* clouds) {
        return render(ball("Pr 0\nPm 1") + entry("skybox", clouds), {.quality = "high"});
    };
    // Clouds that were averaged would change every pixel alike.
    const Picture clear = under("clouds = 0");
    const Picture cloudy = under("clouds = 0.5");
    EXPECT_GT(share_differing(clear, cloudy, 0.15), 0.1);
    EXPECT_LT(share_differing(clear, cloudy, 0.05), 0.9);
}

TEST_F(Shading, AMirrorLosesTheSkyThatANeighbourHides) {
    const std::string floor =
        object(model("floor", "Kd 0.1 0.1 0.1\nPm 1\nPr 0") + "rotation = [-90, 0, 0]");
    const std::string wall = object(model("wall", "Kd 0 0 0") + "position = [0, 0, -1]");
    camera.position = {0, 3, 3};
    const auto seen = [&](const char* keys) {
        const std::string text =
            scene(floor + wall) + sky([](glm::ivec2) { return 0; }) + entry("shadows", keys);
        return seen_at(render(text, {.quality = "high"}), {0, 0, -0.7}).g;
    };
    EXPECT_LT(seen(""), 0.3 * seen("occlusion = 0"));
}

} // namespace
} // namespace dio::test
