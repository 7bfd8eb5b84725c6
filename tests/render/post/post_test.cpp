#include <support/render.hpp>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include <cmath>

namespace dio::test {
namespace {

const Shot displayed{.format = "png"};

std::string post(const std::string& keys) {
    return "[[plugin]]\nname = 'post'\n" + keys + "\n";
}

std::string flat_sky(glm::dvec3 color) {
    return fmt::format("[[plugin]]\nname = 'skybox'\ncolor = {}\n", toml(color));
}

/// A glowing box, ten metres ahead of `camera`, under a black sky.
std::string lamp(double radiance, double size, const Camera& camera = {}) {
    return camera.toml() + flat_sky({0, 0, 0}) +
           fmt::format("[[plugin]]\nname = 'box'\nbox = [{{ position = [0, 0, -10], size = [{0}, "
                       "{0}, 0.01], "
                       "color = [0, 0, 0], emission = [{1}, {1}, {1}] }}]\n",
                       size, radiance);
}

double encoded(double linear) {
    return 1.055 * std::pow(linear, 1 / 2.4) - 0.055;
}

glm::vec3 shown(glm::dvec3 color, const std::string& keys) {
    return render(flat_sky(color) + post("adapt = false\nbloom = 0\n" + keys), displayed).mean();
}

TEST(Post, ExposureMultipliesTheLight) {
    EXPECT_NEAR(shown(glm::dvec3(0.1), "tonemap = 'none'\nexposure = 3").g, encoded(0.3), 0.003);
}

TEST(Post, ReinhardTakesOneToAHalf) {
    EXPECT_NEAR(shown(glm::dvec3(1), "tonemap = 'reinhard'").g, encoded(0.5), 0.003);
}

TEST(Post, FilmCurvesKeepBlackAndTellHighlightsApart) {
    for (const char* keys : {"tonemap = 'filmic'", "tonemap = 'aces'", "tonemap = 'agx'"}) {
        SCOPED_TRACE(keys);
        EXPECT_EQ(shown(glm::dvec3(0), keys).g, 0);
        EXPECT_GT(shown(glm::dvec3(2), keys).g, shown(glm::dvec3(1), keys).g + 0.03f);
    }
}

TEST(Post, TheNeutralCurveTakesAwayADielectricsReflectionAndNoMore) {
    const glm::vec3 paint = shown({0.54, 0.24, 0.14}, "tonemap = 'neutral'");
    EXPECT_LT(gap(paint, {encoded(0.5), encoded(0.2), encoded(0.1)}), 0.003);
    EXPECT_NEAR(shown(glm::dvec3(1.04), "tonemap = 'neutral'").g, encoded(0.88), 0.003);
}

TEST(Post, AgxShowsMiddleGreyAtHalfAndFadesAPureColourToWhite) {
    EXPECT_NEAR(shown(glm::dvec3(0.18), "tonemap = 'agx'").g, 0.5, 0.01);
    EXPECT_GT(shown({0, 0, 60}, "tonemap = 'agx'").r, 0.8);
}

TEST(Post, TheFilmicCurveDoesNotWashOutMiddleTones) {
    const glm::dvec3 grass(0.10, 0.16, 0.04);
    const glm::vec3 film = shown(grass, "");
    EXPECT_LT(film.b / film.g, encoded(grass.b) / encoded(grass.g));
}

TEST(Post, DitheringKeepsLevelsBetweenTwoSteps) {
    const double level = encoded(0.1016) * 255;
    ASSERT_GT(std::abs(level - std::round(level)), 0.2);
    EXPECT_NEAR(shown(glm::dvec3(0.1016), "tonemap = 'none'").g * 255, level, 0.1);
    EXPECT_NEAR(shown(glm::dvec3(0.1016), "tonemap = 'none'\ndither = false").g * 255,
                std::round(level), 0.02);
}

TEST(Post, ExposureRisesAtNight) {
    const auto shown_at = [](int hour) {
        return render(flat_sky(glm::dvec3(0.02)) + fmt::format("time_of_day = {}\n", hour) +
                          post(""),
                      displayed)
            .mean()
            .g;
    };
    EXPECT_GT(shown_at(0), 1.5f * shown_at(12));
}

TEST(Post, DimColoursTurnBluerAtNight) {
    const std::string night = flat_sky(glm::dvec3(0.02)) + "time_of_day = 0\n";
    const glm::vec3 adapted = render(night + post(""), displayed).mean();
    EXPECT_GT(adapted.b, 1.2f * adapted.r);
    const glm::vec3 plain = render(night + post("adapt = false"), displayed).mean();
    EXPECT_EQ(plain.b, plain.r);
}

TEST(Bloom, ABrightThingGlowsEvenlyAndFadesWithDistance) {
    const Picture picture = render(lamp(20, 1) + post(""), displayed);
    const float near = picture.at({90, 60}).g;
    EXPECT_GT(near, 0.1f);
    EXPECT_NEAR(picture.at({69, 59}).g, near, 0.02f);
    EXPECT_LT(picture.at({130, 60}).g, 0.7f * near);
}

TEST(Bloom, DimThingsDoNotGlow) {
    EXPECT_EQ(render(lamp(0.3, 1) + post(""), displayed).at({90, 60}).g, 0);
}

TEST(Bloom, DisablingItsPassIsTheSameAsZero) {
    const Picture off = render(lamp(20, 1) + post("bloom = 0"), displayed);
    EXPECT_EQ(off.at({90, 60}).g, 0);
    EXPECT_TRUE(
        render(lamp(20, 1) + post("") + "[passes]\ndisable = ['post.bloom']\n", displayed) == off);
}

TEST(Antialias, SlantedEdgesComeCloserToTheirTrueCoverage) {
    const Camera askew{.position = {3, 4, -3}, .look_at = {0, 0, -10}};
    const auto picture = [&](const char* keys, const char* quality, int scale) {
        return render(lamp(0.5, 4, askew) +
                          post(std::string("bloom = 0\nadapt = false\ntonemap = 'none'\n") + keys),
                      {.size = Shot{}.size * scale, .quality = quality, .format = "png"});
    };
    const Picture large = picture("antialias = false", "medium", 4);
    const Picture truth = paint(Shot{}.size, [&](glm::ivec2 pixel) {
        glm::vec3 sum(0);
        for (int sample = 0; sample < 16; ++sample)
            sum += large.at(pixel * 4 + glm::ivec2(sample % 4, sample / 4));
        return sum / 16.0f;
    });
    const double jagged = share_differing(picture("antialias = false", "medium", 1), truth, 0.2);
    for (const char* quality : {"low", "medium", "high"})
        EXPECT_LT(share_differing(picture("", quality, 1), truth, 0.2), 0.7 * jagged) << quality;
}

} // namespace
} // namespace dio::test
