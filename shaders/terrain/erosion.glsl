// What running water has done to a slope, at the size of a pixel rather than of the mesh: gullies
// that are greener than the ribs between them, and that scree fills under the crags.
#include "patterns.glsl"
#include <diorama/surface.glsl>

uniform float self_gully_scale; // one over the metres that the pattern spans

// Returns how much of the ground is scree.
float erode(inout DioSurface surface, inout vec4 layers, inout float dryness, float range) {
    vec2 fall = surface.normal.xz;
    float squared = dot(fall, fall);
    // Close by, the mesh itself has the relief, and plants have taken their colour from the land.
    float strength =
        smoothstep(0.0, 0.4, squared) * smoothstep(0.02, 0.16, range * self_gully_scale);

    // The two of the pattern's four ways that are nearest to downhill.
    vec2 doubled =
        vec2(fall.x * fall.x - fall.y * fall.y, 2.0 * fall.x * fall.y) / (squared + 1e-6);
    vec4 ways = max(vec4(doubled, -doubled), 0.0) * strength;
    vec2 uv = dio_tiled(surface.position).xz * self_gully_scale;
    float level = dio_rough_log2(range / dio_lod_pixels * PATTERN_TEXELS * self_gully_scale) +
                  dio_texture_bias;
    float rib = dot(ways, textureLod(self_patterns, vec3(uv, GULLY_PATTERN), level) - 0.5);
    vec4 slopes = ways * (textureLod(self_patterns, vec3(uv, GULLY_SLOPES), level) - 0.5);
    vec2 diagonal = 0.7071 * vec2(-slopes.y - slopes.w, slopes.y - slopes.w);
    vec2 tilt = vec2(-slopes.z, slopes.x) + diagonal;

    float rock = layers.w;
    float scree = smoothstep(0.08, 0.3, rock) * (1.0 - smoothstep(0.55, 0.95, rock + 1.2 * rib)) *
                  smoothstep(-0.02, 0.14, -rib) * (1.0 - layers.z);
    surface.normal.xz -= tilt * (1.0 + 0.3 * rock);
    surface.normal = normalize(surface.normal);
    surface.occlusion *= clamp(1.0 + 1.3 * rib, 0.5, 1.0);
    dryness += 0.8 * rib;
    layers.w = clamp(rock + (0.25 + 5.0 * rock) * (1.0 - 0.8 * rock) * rib, 0.0, 1.0);
    layers.z = clamp(layers.z - 7.0 * layers.z * (1.0 - layers.z) * rib, 0.0, 1.0);
    return scree;
}

// Beds of rock, each of its own thickness and shade, as a factor on its colour. `warp` frays them.
vec3 strata_at(vec3 position, float warp, float range) {
    float thickness = 0.007 / self_gully_scale; // metres
    // They dip gently, one way and then another.
    vec2 swell =
        abs(fract(mat2(1.0, 1.0, -1.0, 2.0) * dio_tiled(position).xz * self_gully_scale) - 0.5);
    float bed = dio_world(position).y / thickness + warp +
                dot(swell * swell * (3.0 - 4.0 * swell), vec2(36.0, 14.0));
    float seen = clamp(1.5 - 2.0 * dio_pixel_size(range) / thickness, 0.0, 1.0);
    vec2 beds = vec2(0.23, 1.0) * bed;
    vec2 tones = fract(floor(beds) * floor(beds) * 0.618) - 0.5;
    vec2 bands = tones * min(5.0 * fract(beds), 1.0) * min(5.0 - 5.0 * fract(beds), 1.0);
    return 1.0 + vec3(0.42, 0.33, 0.2) * bands.x + 0.35 * bands.y * seen;
}
