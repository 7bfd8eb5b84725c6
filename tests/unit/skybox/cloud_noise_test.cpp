#include "cloud_noise.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace skybox {
namespace {

TEST(CloudMap, TheThresholdLeavesTheAskedShareUnderCloud) {
    const CloudMap map = make_cloud_map(7);
    for (const float cover : {0.1f, 0.35f, 0.8f}) {
        const float threshold = map.threshold(cover);
        const auto cloudy =
            std::ranges::count_if(map.heights, [&](float at) { return at > threshold; });
        EXPECT_NEAR(static_cast<double>(cloudy) / static_cast<double>(map.heights.size()), cover,
                    0.02);
    }
}

TEST(CloudMap, ItsEdgesMeetAsSmoothlyAsItsMiddle) {
    const CloudMap map = make_cloud_map(7);
    const auto step_between = [&](int a, int b) {
        float sum = 0;
        for (int row = 0; row < CloudMap::size; ++row)
            sum += std::abs(map.heights[row * CloudMap::size + a] -
                            map.heights[row * CloudMap::size + b]);
        return sum;
    };
    EXPECT_LT(step_between(0, CloudMap::size - 1), 1.5f * step_between(255, 256));
}

TEST(CloudMap, TheSeedChoosesTheClouds) {
    EXPECT_TRUE(make_cloud_map(1).heights == make_cloud_map(1).heights);
    EXPECT_FALSE(make_cloud_map(1).heights == make_cloud_map(2).heights);
}

} // namespace
} // namespace skybox
