#include "cover.hpp"

#include "noise.hpp"
#include "ramp.hpp"

#include <glm/common.hpp>

namespace terrain {
namespace {

/// How much of a layer shows, on average over the shader's rough edge.
float showing(float share) {
    return ramp(0.25f, 0.75f, share);
}

} // namespace

Cover cover_at(const Climate& climate, glm::dvec2 xz, const Spot& spot, glm::vec3 normal) {
    const Floats noise = perlin(climate.seed, xz, 1 / Floats{130, 47, 19, 7}).value;
    const float swathes = sum(noise * Floats{0.8f, 0.6f, 0, 0});
    const float patches = sum(noise * Floats{0, 0, 1, 0.5f});
    const float steepness = 1 - normal.y; // 0.13 at 30 degrees, 0.29 at 45
    const float wintry = (spot.height - climate.snow_line) / climate.snow_belt;
    const float alpine =
        ramp(-5, 0, std::max(wintry, (spot.height - climate.summit) / climate.snow_belt));

    Cover cover;
    cover.dryness = 0.42f + 0.55f * swathes + 0.25f * patches + 0.35f * alpine -
                    0.35f * ramp(0.02f, 0.16f, steepness);

    cover.rock = ramp(0.12f, 0.46f, steepness + 0.06f * (patches + swathes) + 0.22f * alpine);
    cover.snow = ramp(-1, 1, wintry + 0.7f * patches + swathes);
    cover.rock *= 1 - cover.snow * ramp(0.5f, 0.25f, steepness);
    cover.fertility = 1;
    finish_cover(climate, spot, {swathes, patches, noise[3] + 0.5f * noise[2]}, cover);
    return cover;
}

void finish_cover(const Climate& climate, const Spot& spot, glm::vec3 noise, Cover& cover) {
    const float swathes = noise.x;
    const float patches = noise.y;
    cover.earth = std::max(cover.earth, spot.bare * (1 + 1.2f * (1 - spot.bare) * noise.z));
    cover.rock *= 1 - spot.bare;
    cover.snow *= 1 - spot.bare;

    float ashore = 1;
    if (climate.beach > 0) {
        const float level = (spot.height - climate.sea_level) / climate.beach;
        const float weed = ramp(-0.7f, -1.6f, level) *
                           ramp(-5.5f, -3.5f, spot.height - climate.sea_level) *
                           ramp(0.05f, 0.7f, patches + 0.7f * swathes);
        cover.sand = ramp(1.5f, 0.6f, level + 0.22f * (patches + swathes)) * (1 - 0.5f * weed);
        cover.dryness += 0.45f * ramp(2.6f, 1, level);
        ashore = ramp(0.1f, 0.5f, level);
        cover.dryness *= ashore;
        cover.earth *= ashore;
    }
    cover.dryness = glm::clamp(cover.dryness, 0.0f, 1.0f);
    cover.fertility *= ashore;
    for (const float share : {cover.earth, cover.sand, cover.snow, cover.rock})
        cover.fertility *= ramp(0.55f, 0.15f, share);
}

glm::vec3 albedo(const Cover& cover, const Palette& palette) {
    glm::vec3 color = glm::mix(palette.grass, palette.dry_grass, cover.dryness);
    color = glm::mix(color, palette.earth, showing(cover.earth));
    color = glm::mix(color, palette.sand, showing(cover.sand));
    color = glm::mix(color, palette.snow, showing(cover.snow));
    return glm::mix(color, palette.rock, showing(cover.rock));
}

} // namespace terrain
