// Rings that raindrops make on water.
#include "fall_time.glsl"
#include <diorama/random.glsl>

uniform float self_rainfall;

// The slope along x and z. Each layer is a grid with one drop at a time in each cell. `layers`
// is 0 where there is no water, which saves time even on a software renderer.
vec2 self_ripple_slope(vec2 place, int layers) {
    const float CELLS_PER_METRE = 1.5;
    const int CELLS_PER_TILE = 6144;
    vec2 slope = vec2(0.0);
    for (int layer = 0; layer < layers; ++layer) {
        vec2 grid = place * CELLS_PER_METRE + vec2(0.37, 0.61) * float(layer);
        uint cell =
            dio_hash(uint(layer), ivec2(floor(grid) + float(CELLS_PER_TILE)) % CELLS_PER_TILE);
        float cycle = self_fall_time + dio_unit_float(cell);
        vec4 drop = unpackUnorm4x8(dio_hash(cell + uint(cycle)));
        vec2 outward = fract(grid) - 0.35 - 0.3 * drop.xy;
        float radius = max(length(outward), 1e-3);
        float age = fract(cycle);
        float wave = clamp((radius - 0.27 * age) / 0.08, -1.0, 1.0);
        float strength = (1.0 - wave * wave) * (1.0 - age) * step(drop.z, 0.15 + self_rainfall);
        slope += outward / radius * (sin(6.2831853 * wave) * strength);
    }
    return slope;
}
