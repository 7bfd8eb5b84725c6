// WebP files from another encoder.
#include "reading.hpp"

namespace dio::test {
namespace {

TEST(Webp, KeepsColourAndAlphaAndSurvivesDamage) {
    if (!bundled().readers().named("webp_reader")) GTEST_SKIP() << "built without libwebp";
    const std::string lossless =
        encoded_by_ffmpeg(six_colors, "a.webp", {"-c:v", "libwebp", "-lossless", "1"});
    EXPECT_EQ(samples_of<uint8_t>(lossless), six_colors);
    expect_refused(lossless.substr(0, lossless.size() - 8), "cut short");
    expect_valid("webp_reader", lossless);

    const std::string lossy = encoded_by_ffmpeg(std::vector<uint8_t>(24, 90), "a.webp",
                                                {"-c:v", "libwebp", "-pix_fmt", "yuv420p"});
    EXPECT_THAT(samples_of<uint8_t>(lossy),
                testing::AllOf(testing::SizeIs(18),
                               testing::Each(testing::AllOf(testing::Ge(87), testing::Le(93)))));
}

} // namespace
} // namespace dio::test
