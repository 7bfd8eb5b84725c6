#include <diorama/srgb.hpp>
#include <gtest/gtest.h>

#include <cmath>

namespace dio::test {
namespace {

TEST(SrgbBytes, ComeBackFromLightUnchanged) {
    for (int byte = 0; byte < 256; ++byte) {
        const glm::u8vec3 color(byte, 255 - byte, byte / 2);
        ASSERT_EQ(to_srgb_bytes(from_srgb_bytes(color)), color) << byte;
    }
}

TEST(SrgbBytes, FollowTheStandardsCurve) {
    constexpr int samples = 50'000;
    for (int sample = 0; sample <= samples; ++sample) {
        const double light = std::pow(static_cast<double>(sample) / samples, 2);
        const double encoded =
            light <= 0.0031308 ? 12.92 * light : 1.055 * std::pow(light, 1 / 2.4) - 0.055;
        ASSERT_NEAR(to_srgb_bytes(glm::vec3(static_cast<float>(light))).r, 255 * encoded, 0.6)
            << light;
    }
}

TEST(SrgbBytes, AreBlackOrWhiteForWhatIsOutOfRange) {
    EXPECT_EQ(to_srgb_bytes({-1, NAN, -INFINITY}), glm::u8vec3(0));
    EXPECT_EQ(to_srgb_bytes({1.001f, 1e30f, INFINITY}), glm::u8vec3(255));
}

} // namespace
} // namespace dio::test
