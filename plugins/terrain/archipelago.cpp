#include "archipelago.hpp"

#include "gullies.hpp"
#include "ramp.hpp"

#include <diorama/random.hpp>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>
#include <numbers>

namespace terrain {
namespace {

// Values of Region::inland.
constexpr float beach_end = 0.07f;
constexpr float foothills = 0.19f;

// Added to the seed.
enum Layer : uint32_t { bend_layer, coast_layer, hill_layer, ridge_layer, gully_layer };

} // namespace

float beach_height(float rise) {
    return std::min(0.06f * rise, 1.7f);
}

Archipelago::Archipelago(uint32_t seed, double island_size, float depth, float rise)
    : seed_(dio::hash(seed)), frequency_(1 / island_size), depth_(depth), rise_(rise),
      beach_(beach_height(rise)), landing_(find_landing()) {}

float Archipelago::height(glm::dvec2 xz) const {
    if (depth_ == 0 && rise_ == 0) return 0;
    const glm::dvec2 point = xz * frequency_ + landing_;
    const Region region = region_at(point);
    const float hills = sum(perlin(seed_ + hill_layer, point, Floats{7, 16, 37, 89}).value *
                            Floats{1, 0.45f, 0.16f, 0.05f});
    return region.inland < 0 ? sea_bed(region, hills) : island(region, hills);
}

float Archipelago::steepest() const {
    return 12 * std::max(rise_, depth_) * static_cast<float>(frequency_);
}

Archipelago::Region Archipelago::region_at(glm::dvec2 point) const {
    // Warping the domain draws round blobs out into spits and bays.
    const Floats bends = perlin(seed_ + bend_layer, point, Floats{1.7f, 1.7f, 2.3f, 17}).value;
    const glm::dvec2 bent = point + 0.13 * glm::dvec2(bends[0], bends[1]);
    const Noises coast = perlin(seed_ + coast_layer, bent, Floats{0.72f, 1.6f, 3.7f, 8.3f});
    constexpr float sea_share = 0.24f;
    return {.point = point,
            .inland =
                sum(coast.value * Floats{1, 0.42f, 0.2f, 0.06f}) + 0.015f * bends[3] - sea_share,
            .uphill = coast.gradient(Floats{1, 0.42f, 0.15f, 0}),
            .rugged = ramp(0.1f, 0.55f, bends[2])};
}

float Archipelago::sea_bed(const Region& region, float hills) const {
    const float offshore = -region.inland;
    const float shelf_end = glm::mix(0.17f, 0.03f, region.rugged) * (1 + 0.3f * hills);
    const float shelf_depth = std::min(0.25f * depth_, 4.0f);
    const float shelf = level_off(offshore * 7, 1) * (0.85f + 0.15f * level_off(3 * hills, 1));
    const float deep = ramp(shelf_end, shelf_end + 0.36f, offshore);
    return -shelf_depth * shelf - (depth_ - shelf_depth) * deep;
}

float Archipelago::island(const Region& region, float hills) const {
    constexpr float dunes = 1.6f; // The most that the beach rises, in beach heights.
    const float beach = beach_ * level_off(region.inland / beach_end, dunes);

    // The rest is in shares of the rise.
    const float bluff = 0.07f * region.rugged * (1 + 0.6f * hills) * ramp(0, 0.05f, region.inland);
    const float rolling = 0.5f + 0.5f * level_off(1.5f * hills, 1);
    const float meadow = (0.012f + 0.075f * rolling) * ramp(0.5f * beach_end, 0.34f, region.inland);
    const float upland = std::max(bluff + meadow + mountain(region), 0.0f);
    constexpr float knee = 0.85f;
    const float share = upland < knee ? upland : knee + level_off(upland - knee, 1 - knee);
    return beach + (rise_ - dunes * beach_) * share;
}

// Ridged noise (Musgrave 1994) on a dome, cut by gullies.
float Archipelago::mountain(const Region& region) const {
    if (region.inland <= foothills) return 0;
    const float past = region.inland - foothills;
    const float dome = level_off(3 * past * past / (past + 0.4f), 1.4f);
    const float dome_rate = 2 * past / (past + 0.2f);

    const Noises noise = perlin(seed_ + ridge_layer, region.point, Floats{2.4f, 5.1f, 11, 59});
    const Floats weights{0.68f, 0.25f, 0.07f, 0.014f};
    constexpr float rounding = 0.07f; // Keeps crests from being sharper than a mesh can follow.
    const Floats from_crest = rounded_abs(noise.value, rounding);
    const float ridges = sum(weights * (1 - from_crest) * (1 - from_crest));

    // Gullies that swung round as sharply as the crest would leave a row of teeth on it.
    constexpr float turning = 0.25f;
    const float height = dome * ridges;
    const glm::vec2 slope =
        dome_rate * ridges * region.uphill +
        dome * noise.gradient(Floats{-2, -2, -1, 0} * weights * (1 - from_crest) * noise.value /
                              rounded_abs(noise.value, turning));
    return cut_gullies({seed_ + gully_layer, 4, 12, 0.07f * level_off(1.8f * dome, 1)},
                       region.point, height, slope);
}

glm::dvec2 Archipelago::find_landing() const {
    constexpr int candidates_across = 96;
    glm::dvec2 best(0);
    float best_appeal = -HUGE_VALF;
    for (int index = 0; index < candidates_across * candidates_across; ++index) {
        const glm::dvec2 peak =
            0.45 * glm::dvec2(index % candidates_across, index / candidates_across);
        if (region_at(peak).inland < 0.7f) continue;
        glm::dvec2 landing = peak;
        for (const double step : {0.03, 0.001})
            while (region_at(landing + glm::dvec2(0, step)).inland > 0.7f * beach_end)
                landing.y += step;
        if (const float score = appeal(peak, landing); score > best_appeal) {
            best = landing;
            best_appeal = score;
        }
    }
    return best;
}

/// Favours a sandy bay that opens south, a walk from a tall peak with sea all round it.
float Archipelago::appeal(glm::dvec2 peak, glm::dvec2 landing) const {
    const auto land_at = [this](glm::dvec2 point) {
        return ramp(-0.1f, 0.1f, region_at(point).inland);
    };
    float score = 3 * std::min(mountain(region_at(peak)), 0.8f) -
                  5 * std::abs(static_cast<float>(landing.y - peak.y) - 0.55f) -
                  12 * region_at(landing).rugged;
    for (const double side : {-1, 1})
        score += 2.5f * land_at(landing + glm::dvec2(0.22 * side, 0.1)) -
                 3 * land_at(landing + glm::dvec2(0.03 * side, 0.12)) -
                 land_at(landing + glm::dvec2(0.05 * side, 0.4));
    for (int spoke = 0; spoke < 12; ++spoke) {
        const double angle = spoke * std::numbers::pi / 6;
        score -= 0.7f * land_at(peak + 0.9 * glm::dvec2(std::cos(angle), std::sin(angle)));
    }
    return score;
}

} // namespace terrain
