#include "biome.hpp"

#include "noise.hpp"
#include "ramp.hpp"

#include <glm/geometric.hpp>

#include <algorithm>

namespace terrain {
namespace {

// Their snow lines are metres above the tree line.
constexpr Biome arid_biome{{.grass{0.075f, 0.115f, 0.05f},
                            .dry_grass{0.43f, 0.33f, 0.17f},
                            .earth{0.5f, 0.42f, 0.3f},
                            .rock{0.37f, 0.27f, 0.17f}},
                           0.72f,
                           0.62f,
                           0.9f,
                           0.62f,
                           0,
                           1300};
constexpr Biome temperate_biome{{.grass{0.045f, 0.11f, 0.035f},
                                 .dry_grass{0.25f, 0.29f, 0.09f},
                                 .earth{0.3f, 0.27f, 0.2f},
                                 .rock{0.25f, 0.235f, 0.21f}},
                                0.38f,
                                0.4f,
                                0,
                                0.85f,
                                0,
                                900};
constexpr Biome alpine_biome{{.grass{0.04f, 0.09f, 0.04f},
                              .dry_grass{0.29f, 0.29f, 0.12f},
                              .earth{0.31f, 0.29f, 0.255f},
                              .rock{0.24f, 0.225f, 0.19f}},
                             0.36f,
                             0.45f,
                             0.4f,
                             0.8f,
                             0,
                             750};

/// Level in the tropics, and at the sea by 72 degrees.
float tree_line_at(float latitude) {
    return std::clamp(3800 - 90 * (latitude - 30), 0.0f, 3800.0f);
}

/// The great deserts and steppes, very roughly: south, north, west and east.
bool is_in_drylands(glm::dvec2 place) {
    constexpr glm::dvec4 drylands[] = {
        {23, 38, -120, -101}, // The south-west of North America
        {38, 45, -120, -106}, // The Great Basin
        {-32, -5, -78, -66},  // The Atacama
        {-51, -32, -71, -65}, // Patagonia
        {14, 35, -17, 74},    // The Sahara to the Thar
        {2, 14, 40, 52},      // The Horn of Africa
        {35, 48, 50, 110},    // Central Asia
        {30, 35, 79, 98},     // Tibet
        {-33, -17, 11, 26},   // The Namib and the Kalahari
        {-33, -18, 114, 146}, // Australia
    };
    return std::ranges::any_of(drylands, [&](glm::dvec4 box) {
        return place.x > box.x && place.x < box.y && place.y > box.z && place.y < box.w;
    });
}

} // namespace

Biome choose_biome(Look look, const std::optional<Georeference>& place, glm::vec2 heights) {
    const glm::dvec2 middle = place ? place->place_at({0.5, 0.5}) : glm::dvec2(42, 0);
    float tree_line = tree_line_at(static_cast<float>(std::abs(middle.x)));
    if (look == Look::alpine)
        tree_line = std::min(tree_line, glm::mix(heights.x, heights.y, 0.45f));
    if (look == Look::automatic || look == Look::heights)
        look = heights.y > tree_line && heights.x < tree_line ? Look::alpine
               : is_in_drylands(middle)                       ? Look::arid
               : heights.y > tree_line                        ? Look::alpine
                                                              : Look::temperate;

    Biome biome = look == Look::arid     ? arid_biome
                  : look == Look::alpine ? alpine_biome
                                         : temperate_biome;
    biome.tree_line = tree_line;
    biome.snow_line += tree_line;
    biome.poleward = middle.x < 0 ? 1 : -1;
    return biome;
}

Cover cover_in(const Biome& biome, uint32_t seed, const Lie& lie) {
    const Floats noise = perlin(seed, lie.xz, 1 / Floats{1900, 420, 95, 23}).value;
    const float swathes = sum(noise * Floats{0.7f, 0.6f, 0, 0});
    const float patches = sum(noise * Floats{0, 0, 0.8f, 0.6f});
    const float steepness = glm::length(lie.slope);
    const float wetness = lie.drainage.x;
    const float crest = lie.drainage.y;
    const float upland = lie.drainage.z;
    // Land that falls towards the pole is in the shade for much of the day.
    const float shade = glm::clamp(-2 * lie.slope.y * biome.poleward, -1.0f, 1.0f);
    const float aloft = lie.height + 70 * (swathes + patches + crest);
    const float treeless = ramp(-150, 100, aloft - biome.tree_line);
    const float moisture = 0.5f * shade + 1.1f * (wetness - 0.2f) - 0.25f * crest -
                           0.3f * biome.dryness * ramp(0.25f, 0.05f, steepness);

    Cover cover;
    const float thirsty =
        biome.dryness * (1.2f - 0.85f * ramp(0, 0.7f * biome.tree_line, lie.height));
    cover.dryness = thirsty - biome.thirst * moisture + 0.12f * swathes + 0.1f * patches +
                    0.3f * ramp(0.14f, 0.03f, steepness) * (1 - wetness);
    cover.dryness = glm::mix(cover.dryness, 0.9f - 0.3f * moisture, treeless);

    const float wash = biome.washes * ramp(0.7f, 1, wetness) * ramp(0.3f, 0.08f, steepness);
    const float scree = ramp(100, 550, aloft - biome.tree_line + 400 * (steepness - 0.45f));
    cover.earth = std::max(wash, scree);
    cover.rock = ramp(0, 0.45f,
                      steepness - biome.rock_from + 0.12f * (crest + patches) + 0.3f * treeless -
                          0.25f * wetness);
    cover.snow = ramp(-130, 130, aloft - biome.snow_line + 200 * (shade - crest) + 300 * wetness);
    cover.rock *= 1 - cover.snow * ramp(1.2f, 0.7f, steepness);
    cover.openness = 1 - 0.22f * ramp(0.3f, -1.3f, upland) - 0.12f * ramp(0, -1, crest);
    cover.fertility = 1 - 0.6f * treeless;
    return cover;
}

} // namespace terrain
