// What the noise of islands and of the mainland shares.
#pragma once

#include "noise.hpp"

#include <glm/geometric.hpp>

#include <cmath>

namespace terrain {

/// Follows `value` near 0, and never passes `limit`.
inline float level_off(float value, float limit) {
    return limit * value / std::sqrt(limit * limit + value * value);
}

inline Floats rounded_abs(Floats values, float radius) {
    for (int lane = 0; lane < 4; ++lane)
        values[lane] = std::sqrt(values[lane] * values[lane] + radius * radius);
    return values;
}

struct Gullies {
    uint32_t seed;
    uint32_t octaves;
    float frequency; ///< Of the largest.
    float depth;
};

/// Erodes land of this height and slope. Each octave runs down the slope that those before it left,
/// so that they branch as streams do.
inline float cut_gullies(Gullies gullies, glm::dvec2 point, float height, glm::vec2 slope) {
    auto& [seed, octaves, frequency, depth] = gullies;
    for (uint32_t octave = 0; octave < octaves; ++octave) {
        const glm::vec2 across = glm::vec2(-slope.y, slope.x) / std::sqrt(dot(slope, slope) + 0.9f);
        const Stripes cut = stripes(seed + octave, point, frequency, across);
        // Crests have no downhill, and so no gullies.
        height += depth * dot(across, across) * cut.value;
        slope += 0.6f * depth * frequency * cut.rate * across;
        depth *= 0.43f;
        frequency *= 2.13f;
    }
    return height;
}

} // namespace terrain
