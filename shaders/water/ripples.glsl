// The shape of the surface at a pixel: the waves, and the ripples that ride on them.
#include "porthole.glsl"
#include "setting.glsl"

#if self_WAVES
#include "waves.glsl"
#else
#include "sea.glsl"
#endif
#ifdef STIRRED
#include "hulls.glsl"
#endif

uniform vec4 self_streaks; // take a point to their pattern
uniform vec2 self_streak_origin;
uniform sampler2D self_ripple_maps; // the normal map (xy) and the DuDv map (zw)

in vec3 position;
in vec2 rest;
#if !self_WAVES
in vec2 shelter;
#endif
#ifdef STIRRED
flat in uvec3 stirred_by;
#endif
#if self_VERTEX_SETTING
in Setting vertex_setting;
#endif

struct Facet {
    DioSurface surface;
    Setting setting;
    vec2 bend;       // the slope that distorts reflection and refraction
    float crest;     // see WaveSum
    float foam;      // an amount, from 0 to 1
    bool is_absent;  // inside a hull or the porthole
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

struct Roughening {
    vec2 slope;   // of the waves
    vec4 ripples; // as ripple_layer() gives them
    float lost;   // the variance of the waves' slopes that are too fine to see
};

#if self_WAVES
Roughening roughen(inout Facet facet, float strength) {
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
    WaveSum waves = sum_waves(rest, 2.0 * facet.footprint, false);
    facet.crest = waves.crest + 0.1 * strength * broad.x;
    facet.foam = clamp(4.0 * (facet.crest * (0.5 + facet.setting.gust) - 0.19), 0.0, 0.8);
    return Roughening(wave_slope(waves), ripples * strength, waves.lost);
}
#else
// The wind combs old, thin foam into streaks. The pattern has a mean of a half.
float streaked(float amount, float footprint) {
#if self_FOAMS && DIO_QUALITY > DIO_QUALITY_LOW
    vec2 place = vec2(dot(rest, self_streaks.xy), dot(rest, self_streaks.zw));
    float level = dio_rough_log2(0.3 * footprint * float(textureSize(self_patterns, 0).x) *
                                 length(self_streaks.zw));
    float streak = textureLod(self_patterns, place + self_streak_origin, level).r - 0.5;
    return amount + 2.6 * streak * amount * (1.0 - amount);
#else
    return amount;
#endif
}

Roughening roughen(inout Facet facet, float strength) {
    Surf surf = surf_on_bed(self_sea, rest, shelter, facet.footprint);
    SeaLook look = sea_look(rest, facet.footprint, surf.open_share, facet.setting.gust);
    mat2 pixel = mat2(dFdx(rest), dFdy(rest));
    vec2 rise = vec2(dFdx(surf.height), dFdy(surf.height));
    vec2 surf_slope = abs(determinant(pixel)) > 1e-12 ? rise * inverse(pixel) : vec2(0.0);

    facet.crest = 0.6 * look.crest + 0.12 * surf.height / (self_sea.x + 0.2);
    facet.foam = max(streaked(look.whitecaps, facet.footprint), surf.foam);
    vec4 layer = DIO_QUALITY > DIO_QUALITY_LOW ? self_FINE : self_MIDDLING;
    vec4 ripples = 0.2 * ripple_layer(layer, rest + 0.3 * look.slope, facet.footprint);
    return Roughening(look.slope + clamp(surf_slope, -1.0, 1.0), ripples * strength, look.lost);
}
#endif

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

    Roughening rough = roughen(facet, strength);
    facet.is_absent = false;
#if self_AWASH && defined(DIO_VIEW_MAIN)
    facet.is_absent = length(position) < self_porthole;
#endif
#ifdef STIRRED
    Stir stir = stir_at(stirred_by, position, facet.footprint);
    rough.slope += stir.slope;
    facet.foam = max(facet.foam, stir.foam);
    facet.is_absent = facet.is_absent || stir.is_inside;
#endif

    // Faded waves, and what the mipmaps average away, come back as roughness. So distant glints do
    // not crawl, and the distance is no mirror.
    float blurred = 0.01 * strength * strength * facet.footprint / (facet.footprint + 0.5);
    facet.blur = sqrt(blurred + 0.5 * rough.lost);
    const float SUN_WIDTH = 0.022;
    float roughness = sqrt(sqrt(SUN_WIDTH * SUN_WIDTH + 2.0 * facet.blur * facet.blur));

    vec3 normal = side * normal_of(rough.slope + rough.ripples.xy);
    facet.surface = water_surface(position, normal, roughness);
    dio_hook_surface(facet.surface);
    facet.bend = rough.slope + rough.ripples.zw - side * (facet.surface.normal - normal).xz;
    return facet;
}
