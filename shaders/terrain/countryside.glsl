// What shows of a real land from a few hundred metres to a few kilometres, where its samples are
// too far apart and its patterns too fine: thickets and outcrops.
#include "patterns.glsl"
#include <diorama/surface.glsl>

uniform float self_relief;

// They repeat every 230 m and 560 m, seamlessly in dio_tiled() coordinates.
const mat2 THICKETS = mat2(15.0, -10.0, 10.0, 15.0) / 4096.0;
const mat2 OUTCROPS = mat2(7.0, 2.0, -2.0, 7.0) / 4096.0;

void add_countryside(inout DioSurface surface, inout vec4 layers, inout float dryness,
                     float range) {
    vec2 point = dio_tiled(surface.position).xz;
    float level = log2(range / dio_lod_pixels * PATTERN_TEXELS) + dio_texture_bias;
    vec4 plants =
        pattern_at(vec4(THICKETS * point, GROUND_PATTERN, level + log2(length(THICKETS[0]))));
    vec4 crags =
        pattern_at(vec4(OUTCROPS * point, CLIFF_PATTERN, level + log2(length(OUTCROPS[0]))));

    // Where it is half dry, it is thickets with open ground between, and not all alike.
    float open = dryness + 1.3 * plants.r + 0.5 * plants.a + 0.5 * crags.a;
    dryness = mix(dryness, smoothstep(0.15, 0.75, open), 0.7);

    float steepness = min(2.2 * length(surface.normal.xz), 1.0);
    layers.w = clamp(layers.w + (0.25 * steepness + 2.0 * layers.w) * (1.0 - layers.w) *
                                    (crags.a + crags.b),
                     0.0, 1.0);
    layers.xz += 3.0 * layers.xz * (1.0 - layers.xz) * (plants.a - crags.a);
    vec2 tilt = (crags.rg * OUTCROPS) / length(OUTCROPS[0]);
    surface.normal.xz -= tilt * (min(self_relief, 1.5) * (0.9 * steepness + 1.2 * layers.w));
    surface.normal = normalize(surface.normal);
}
