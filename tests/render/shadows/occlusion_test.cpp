// The shade in corners, under an even white sky without a sun.
#include "support/render.hpp"

#include <fmt/format.h>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

const Camera yard_camera{.position = {0, 4, 7}, .look_at = {0, 0, -1}};

/// The share of its light that a point keeps, on a dark floor at y = 0 with one box on or over it.
class Yard {
public:
    explicit Yard(const std::string& box, const std::string& settings = "",
                  const std::string& quality = "high")
        : shaded_(picture(box, settings, quality)), plain_(picture(box, "occlusion = 0", quality)) {
    }

    float kept_at(glm::dvec3 point) const {
        const glm::ivec2 pixel = yard_camera.project(point, shaded_.size);
        float sum = 0;
        for (int x = -2; x <= 2; ++x)
            sum += shaded_.at(pixel + glm::ivec2(x, 0)).g / plain_.at(pixel + glm::ivec2(x, 0)).g;
        return sum / 5;
    }

    double share_changed() const { return share_differing(shaded_, plain_, 0.002); }

private:
    static Picture picture(const std::string& box, const std::string& settings,
                           const std::string& quality) {
        return render(
            fmt::format(
                "{}[[plugin]]\nname = 'skybox'\ncolor = [1, 1, 1]\nsun = [0, -3]\n"
                "[[plugin]]\nname = 'shadows'\nmap_size = 128\n{}\n[[plugin]]\nname = 'box'\n"
                "box = [{{ position = [0, -1, 0], size = [900, 2, 900], color = [0.1, 0.1, 0.1] "
                "}}, {{ {} }}]\n",
                yard_camera.toml(), settings, box),
            {.size = {320, 240}, .quality = quality});
    }

    Picture shaded_;
    Picture plain_;
};

const std::string wall = "position = [0, 2, -1], size = [30, 4, 2]";

TEST(Occlusion, TakesAboutHalfTheSkyAtTheFootOfAWallAndNoneFarFromIt) {
    const Yard yard(wall);
    EXPECT_NEAR(yard.kept_at({0, 0, 0.12}), 0.5, 0.15);
    EXPECT_GT(yard.kept_at({0, 0, 0.8}), yard.kept_at({0, 0, 0.12}) + 0.1);
    EXPECT_NEAR(yard.kept_at({0, 0, 3}), 1, 0.001);
}

TEST(Occlusion, LeavesNoHaloRoundWhatIsFarInFront) {
    EXPECT_EQ(Yard("position = [0, 3, 4], size = [0.5, 0.5, 0.5]").share_changed(), 0);
}

TEST(Occlusion, ReachesAsFarAsItsRadius) {
    EXPECT_LT(Yard(wall).kept_at({0, 0, 0.6}), 0.9);
    EXPECT_NEAR(Yard(wall, "occlusion_radius = 0.5").kept_at({0, 0, 0.6}), 1, 0.001);
}

TEST(Occlusion, IsOffBelowHighQualityUnlessAskedFor) {
    EXPECT_EQ(Yard(wall, "", "medium").share_changed(), 0);
    EXPECT_LT(Yard(wall, "occlusion = 1", "medium").kept_at({0, 0, 0.12}), 0.65);
}

} // namespace
} // namespace dio::test
