#include "adaptation.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace post {
namespace {

dio_sunlight overhead(float total) {
    const float sun = 0.8f * total;
    const float sky = 0.2f * total;
    return {sizeof(dio_sunlight), {0, 1, 0}, {sun, sun, sun}, {sky, sky, sky}, 1};
}

TEST(Adaptation, NoonIsLeftAsItIs) {
    EXPECT_NEAR(adaptation(overhead(1)), 1, 1e-5);
}

TEST(Adaptation, DimLightIsBrightenedButStaysDimmer) {
    for (const float light : {0.5f, 0.2f, 0.05f}) {
        EXPECT_GT(adaptation(overhead(light)), adaptation(overhead(2 * light)));
        EXPECT_LT(adaptation(overhead(light)), 2 * adaptation(overhead(2 * light)));
    }
}

TEST(Adaptation, UtterDarknessHasAFiniteExposure) {
    EXPECT_LT(adaptation(overhead(0)), 8);
}

} // namespace
} // namespace post
