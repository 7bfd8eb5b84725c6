// The shape of the surface at a pixel: the waves, and the ripples that ride on them.
#include "setting.glsl"
#include "waves.glsl"

uniform sampler2D self_ripple_maps; // the normal map (xy) and the DuDv map (zw)

in vec3 position;
in vec2 rest;
#if self_VERTEX_SLOPES
in vec4 vertex_swell;
#endif
#if self_VERTEX_SETTING
in Setting vertex_setting;
#endif

struct Facet {
    DioSurface surface;
    Setting setting;
    vec2 bend;       // the slope that distorts reflection and refraction
    float crest;     // see WaveSum
    float footprint; // of the pixel, in metres
    float blur;      // the deviation of the slopes that are too fine to see
};

// Slopes in x and z, from the normal map (xy) and the DuDv map (zw).
vec4 ripple_layer(vec4 layer, vec2 point, float footprint) {
    const float SHARPEN = -0.7; // mipmaps blur a grazing view far more than it needs across
    vec2 uv = self_layer_uv(layer, point);
#if DIO_QUALITY >= DIO_QUALITY_HIGH
    vec4 texel = texture(self_ripple_maps, uv, SHARPEN + dio_texture_bias);
#else
    // The largest mipmap does not fit a processor's cache, and the next layer has its detail.
    float level = max(self_level(self_ripple_maps, layer, footprint) + SHARPEN, 1.0);
    vec4 texel = textureLod(self_ripple_maps, uv, level);
#endif
    texel = texel * 2.0 - 1.0;
    vec2 along = normalize(layer.xy);
    return -texel.xxzz * along.xyxy + texel.yyww * vec2(-along.y, along.x).xyxy;
}

// See swell_of().
vec4 swell_at(float footprint) {
#if self_VERTEX_SLOPES
    return vertex_swell;
#else
    return swell_of(sum_waves(rest, 2.0 * footprint, false));
#endif
}

// `side` is 1 from above and -1 from below.
Facet water_facet(float side) {
    Facet facet;
    facet.footprint = sqrt(max(dot(dFdx(rest), dFdx(rest)), dot(dFdy(rest), dFdy(rest)))) *
                      exp2(dio_texture_bias);
#if self_VERTEX_SETTING
    facet.setting = with_air_scaled(vertex_setting, gl_FragCoord.w);
#else
    facet.setting = find_setting(position, rest, facet.footprint);
#endif
    float strength = self_ripple_strength * (0.35 + 1.3 * facet.setting.gust);

    // Each layer is pushed about by the one before, which keeps its tiles from lining up.
    vec4 broad = ripple_layer(self_BROAD, rest + 30.0 * facet.setting.gust, facet.footprint);
    vec4 middling = ripple_layer(self_MIDDLING, rest + 0.5 * broad.zw, facet.footprint);
    vec4 ripples = 0.18 * broad + 0.23 * middling;
#if DIO_QUALITY > DIO_QUALITY_LOW
    // Where the finest layer is too small to see, its lookup serves for one that is too large
    // to show nearby, and that takes over from the waves which the mesh has dropped.
    const float HANDOVER = 0.35; // metres a pixel
    float beyond = facet.footprint / HANDOVER - 1.0;
    float weight = beyond < 0.0 ? 0.23 * min(-2.0 * beyond, 1.0) : 0.17 * beyond / (beyond + 8.0);
    ripples += weight * ripple_layer(beyond < 0.0 ? self_FINE : self_VAST,
                                     rest + 0.12 * middling.zw, facet.footprint);
#endif
    ripples *= strength;

    vec4 swell = swell_at(facet.footprint);
    facet.crest = swell.z + 0.1 * strength * broad.x;

    // Faded waves, and what the mipmaps average away, come back as roughness. So distant glints do
    // not crawl, and the distance is no mirror.
    float blurred = 0.01 * strength * strength * facet.footprint / (facet.footprint + 0.5);
    facet.blur = sqrt(blurred + 0.5 * swell.w);
    const float SUN_WIDTH = 0.022;
    float roughness = sqrt(sqrt(SUN_WIDTH * SUN_WIDTH + 2.0 * facet.blur * facet.blur));

    vec3 normal = side * normal_of(swell.xy + ripples.xy);
    facet.surface = water_surface(position, normal, roughness);
    dio_hook_surface(facet.surface);
    facet.bend = swell.xy + ripples.zw - side * (facet.surface.normal - normal).xz;
    return facet;
}
