// The shape of the surface at a pixel: the waves, and the ripples that ride on them.
#include "layers.glsl"
#include "light.glsl"
#include "waves.glsl"

uniform sampler2D self_ripple_maps; // the normal map (xy) and the DuDv map (zw)

in vec3 position;
in vec2 rest;

struct Facet {
    DioSurface surface;
    vec2 bend;       // the slope that distorts reflection and refraction
    float crest;     // see WaveSum
    float gust;      // 0 in a slick, 1 in a gust
    float footprint; // of the pixel, in metres
    float blur;      // the deviation of the slopes that are too fine to see
};

// Slopes in x and z, from the normal map (xy) and the DuDv map (zw).
vec4 ripple_layer(int layer, vec2 point) {
    const float SHARPEN = -0.7; // mipmaps blur a grazing view far more than it needs across
    vec4 texel = texture(self_ripple_maps, self_layer_uv(layer, point), SHARPEN) * 2.0 - 1.0;
    vec2 along = normalize(self_layers[layer].xy);
    return -texel.xxzz * along.xyxy + texel.yyww * vec2(-along.y, along.x).xyxy;
}

// `side` is 1 from above and -1 from below.
Facet water_facet(float side) {
    Facet facet;
    facet.footprint = sqrt(max(dot(dFdx(rest), dFdx(rest)), dot(dFdy(rest), dFdy(rest))));
    facet.gust = texture(self_patterns, self_layer_uv(self_GUSTS, rest)).b;
    float strength = self_ripple_strength * (0.35 + 1.3 * facet.gust);

    // Each layer is pushed about by the one before, which keeps its tiles from lining up.
    vec4 broad = ripple_layer(self_BROAD, rest + 30.0 * facet.gust);
    vec4 middling = ripple_layer(self_MIDDLING, rest + 0.5 * broad.zw);
    vec4 ripples = 0.18 * broad + 0.23 * middling;
#if DIO_QUALITY > 0
    ripples += 0.23 * ripple_layer(self_FINE, rest + 0.12 * middling.zw);
#endif
    ripples *= strength;

    WaveSum waves = sum_waves(rest, 2.0 * facet.footprint);
    vec2 swell = wave_slope(waves);
    facet.crest = waves.crest + 0.1 * broad.x;

    // What the mipmaps average away comes back as roughness, so distant glints do not crawl.
    facet.blur = 0.1 * strength * sqrt(facet.footprint / (facet.footprint + 0.5));
    const float SUN_WIDTH = 0.022;
    float roughness = sqrt(sqrt(SUN_WIDTH * SUN_WIDTH + 2.0 * facet.blur * facet.blur));

    vec3 normal = side * normal_of(swell + ripples.xy);
    facet.surface = water_surface(position, normal, roughness);
    dio_hook_surface(facet.surface);
    facet.bend = swell + ripples.zw - side * (facet.surface.normal - normal).xz;
    return facet;
}
