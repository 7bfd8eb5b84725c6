#include "mainland.hpp"

#include "gullies.hpp"
#include "ramp.hpp"

#include <diorama/grid.hpp>
#include <diorama/random.hpp>

#include <tuple>

namespace terrain {
namespace {

// Added to the seed.
enum : uint32_t { winding_noise, valley_noise, crest_noise, knoll_noise, gully_noise };

} // namespace

Mainland::Mainland(uint32_t seed, double range_size, float depth, float rise)
    : seed_(dio::hash(seed, 2)), frequency_(1 / range_size), depth_(depth), rise_(rise),
      landing_(find_landing()) {}

float Mainland::steepest() const {
    return 14 * std::max(rise_, depth_) * static_cast<float>(frequency_);
}

float Mainland::height_at(glm::dvec2 point) const {
    const Floats broad =
        perlin(seed_ + winding_noise, point, Floats{1.9f, 1.9f, 0.43f, 1.5f}).value;
    const glm::dvec2 wound = point + 0.075 * glm::dvec2(broad[0], broad[1]);

    // Main valleys lie where one noise is 0, and side valleys where others are.
    const Noises veins = perlin(seed_ + valley_noise, wound, Floats{0.62f, 1.7f, 3.9f, 8.7f});
    const Floats away = rounded_abs(veins.value, 0.04f);
    const Floats turning = veins.value / rounded_abs(veins.value, 0.12f);
    constexpr float floor_width = 0.065f;
    const float past = std::max(away[0] - floor_width, 0.0f);
    // A trough: level, then steep, then easing into the range.
    const float steepened = past * past / (past + 0.05f);
    const float flank = level_off(3.6f * steepened, 1);
    const float flank_rate = 3.6f * past / (past + 0.03f) * std::pow(1 - flank * flank, 1.5f);

    // Ridges (Musgrave 1994) give the ranges their crests.
    const Noises crests = perlin(seed_ + crest_noise, wound, Floats{2.1f, 4.7f, 10.3f, 41});
    const Floats from_crest = 1 - rounded_abs(crests.value, 0.03f);
    const Floats crest_weights{0.44f, 0.2f, 0.06f, 0.008f};
    const Floats vein_weights{0, 0.42f, 0.13f, 0.03f};
    const float relief =
        0.12f + sum(vein_weights * away) + sum(crest_weights * from_crest * from_crest);
    const float massif = 0.72f + 0.3f * level_off(2.2f * broad[2], 1);

    const glm::vec2 slope =
        massif * (veins.gradient(Floats{flank_rate * relief, 0, 0, 0} * turning) +
                  flank * (veins.gradient(vein_weights * turning) +
                           crests.gradient(Floats{-2, -2, -1, 0} * crest_weights * from_crest *
                                           crests.value / rounded_abs(crests.value, 0.2f))));
    const float mountains =
        cut_gullies({seed_ + gully_noise, 6, 10, 0.05f * level_off(2.5f * flank, 1)}, wound,
                    massif * flank * relief, slope);

    constexpr float knee = 0.8f;
    const float share =
        mountains < knee ? mountains : knee + level_off(mountains - knee, 0.97f - knee);
    const Floats knolls = perlin(seed_ + knoll_noise, point, Floats{13, 31, 73, 170}).value;
    const float floor = 0.004f + 0.028f * level_off(2 * broad[3], 1) +
                        0.05f * (std::min(away[0], 0.12f) - 0.06f) +
                        sum(knolls * Floats{0.006f, 0.003f, 0.0012f, 0.0004f});
    const float height = rise_ * std::min(share + floor, 1.0f);
    return height > 0 || depth_ == 0 ? std::max(height, 0.0f) : level_off(height, depth_);
}

glm::dvec2 Mainland::find_landing() const {
    glm::dvec2 best(0);
    float best_appeal = -HUGE_VALF;
    dio::for_each_cell({40, 40}, [&](glm::ivec2 cell) {
        constexpr double stride = 0.004;
        constexpr int most_strides = 60;
        const glm::dvec2 lake = 0.37 * glm::dvec2(cell);
        if (height_at(lake) >= -0.25f * depth_) return;
        glm::dvec2 shore = lake;
        int strides = 0;
        for (; strides < most_strides && height_at(shore) < 0; ++strides)
            shore.y += stride;
        if (strides == most_strides) return;
        shore.y -= stride;
        for (int step = 0; step < 40 && height_at(shore) < 0.001f * rise_; ++step)
            shore.y += stride / 20;
        // A long lake, a gentle shore, and high peaks across it.
        float appeal = rise_ * 0.012f * static_cast<float>(strides) -
                       8 * height_at(shore + glm::dvec2(0, 0.02));
        for (const double side : {-0.2, 0.0, 0.2})
            appeal += height_at(shore + glm::dvec2(side, -0.6));
        if (appeal > best_appeal) std::tie(best, best_appeal) = std::pair(shore, appeal);
    });
    return best;
}

} // namespace terrain
