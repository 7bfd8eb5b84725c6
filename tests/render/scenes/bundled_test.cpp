#include "support/render.hpp"

#include <gtest/gtest.h>
#include <meshoptimizer.h>

#include <cstdlib>

namespace dio::test {
namespace {

Words bundled_scenes() {
    Words names;
    for (const auto& file : std::filesystem::directory_iterator(source_dir() / "config"))
        if (file.path().extension() == ".toml") names.push_back(file.path().stem());
    return names;
}

class BundledScene : public testing::TestWithParam<std::string> {};

TEST_P(BundledScene, PassesCheckWithoutAWarning) {
    const Finished finished = diorama({"check", GetParam()});
    EXPECT_EQ(finished.status, 0);
    EXPECT_EQ(finished.err, "");
}

TEST_P(BundledScene, LooksLikeItsGoldenImage) {
    const std::string golden = source_dir() / "tests/render/scenes/golden" / (GetParam() + ".png");
    const Picture picture = render_file(GetParam(), {.size = {320, 180}, .format = "png"});
    const char* update = std::getenv("DIORAMA_UPDATE_GOLDEN");
    if (update != nullptr && std::string_view(update) == "1") write_png(golden, picture);

    EXPECT_LT(mean_difference(picture, read_picture(golden)), 1.0 / 255);
    EXPECT_LT(share_differing(picture, read_picture(golden), 20.5 / 255), 0.01);

    // A GPU's paths filter textures better, and another meshoptimizer keeps other triangles.
    constexpr int version_of_the_goldens = 180;
    if (MESHOPTIMIZER_VERSION != version_of_the_goldens || !draws_as_software()) return;
    constexpr double five_levels = 5.5 / 255;
    EXPECT_LE(share_differing(picture, read_picture(golden), five_levels), 0.001)
        << "If the change is meant, run this test with DIORAMA_UPDATE_GOLDEN=1 and look at "
        << golden;
}

INSTANTIATE_TEST_SUITE_P(Config, BundledScene, testing::ValuesIn(bundled_scenes()),
                         [](const auto& scene) { return scene.param; });

} // namespace
} // namespace dio::test
