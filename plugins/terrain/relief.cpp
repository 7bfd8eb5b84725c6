#include "relief.hpp"

#include "noise.hpp"
#include "ramp.hpp"

#include <glm/geometric.hpp>

namespace terrain {

float fine_relief(uint32_t seed, glm::dvec2 xz, glm::vec2 slope, float spacing) {
    const float steepness = glm::length(slope);
    if (steepness < 1e-3f) return 0;
    const glm::vec2 across = glm::vec2(-slope.y, slope.x) / steepness;
    const Floats sizes = spacing * Floats{1.3f, 0.55f, 0.21f, 0.08f};
    const Floats noise = perlin(seed, xz, 1 / sizes).value;
    // Gullies run downhill, and wander.
    const glm::dvec2 bent = xz + glm::dvec2(across * (0.35f * spacing * noise[0]));
    const float gullies = 0.055f * stripes(seed, bent, 0.6f / spacing, across).value +
                          0.022f * stripes(seed + 1, bent, 1.7f / spacing, across).value;
    const Floats creased = 0.3f - (noise < 0 ? -noise : noise);
    const float crags =
        sum(creased * Floats{0.06f, 0.055f, 0.03f, 0.012f}) * (0.5f + ramp(0.6f, 1.1f, steepness));
    return spacing * std::min(steepness, 1.3f) * (gullies + crags);
}

} // namespace terrain
