// The waves of a wind sea, from the cascades that sea_maps.cpp uploads.
#include "bed.glsl"
#include "shuffle.glsl"

const int CASCADES = DIO_QUALITY > DIO_QUALITY_LOW ? 4 : 3;
const int SHAPING_CASCADES = 3;
const float CASCADE_SIDE = 128.0;

uniform sampler2DArray self_shapes;
uniform sampler2DArray self_previous_shapes;
uniform sampler2DArray self_looks; // the slopes, the fold, and the fold as it lingers
uniform vec4 self_cascades[4];     // the first axis over the size, and where the camera is
uniform vec4 self_deviations;      // of their slopes
uniform float self_chop;
uniform vec3 self_fold_weights; // whose squares sum to 1
uniform vec3 self_fold_scales;  // that give those weights to the lingering folds
uniform vec3 self_fold_means;
uniform vec3 self_strips;    // that the camera is in; see shuffle.glsl
uniform vec3 self_whitecaps; // the threshold, the width and the cover

// Where a point is in a cascade, and how that is shuffled.
vec2 cascade_place(int index, vec2 rest, out Shuffle shuffle) {
    vec4 cascade = self_cascades[index];
    vec2 place = vec2(dot(cascade.xy, rest), cascade.x * rest.y - cascade.y * rest.x);
    shuffle = shuffle_at(self_strips[min(index, SHAPING_CASCADES - 1)] + dot(place, STRIPS));
    return cascade.zw + place;
}

// The mipmap level whose texels are `spacing` metres wide.
float cascade_level(int index, float spacing) {
    return dio_rough_log2(spacing * CASCADE_SIDE * length(self_cascades[index].xy));
}

// How far open water has moved, as samples `spacing` metres apart can show it.
vec3 displacement_in(sampler2DArray shapes, vec2 rest, float spacing) {
    vec3 sum = vec3(0.0);
    for (int index = 0; index < SHAPING_CASCADES; ++index) {
        Shuffle shuffle;
        vec2 place = cascade_place(index, rest, shuffle);
        float level = cascade_level(index, spacing) - 0.5;
        sum += shuffle.weights.x *
                   textureLod(shapes, vec3(place + shuffle.offsets.xy, index), level).xyz +
               shuffle.weights.y *
                   textureLod(shapes, vec3(place + shuffle.offsets.zw, index), level).xyz;
    }
    return sum;
}

vec4 in_deviations(vec4 texel) {
    return texel * (255.0 / 32.0) - 4.0;
}

vec4 looks_in(int index, vec2 place, vec2 offset, float level) {
#if defined(DIO_FRAGMENT) && self_ANISOTROPIC
    float sharpening = exp2(dio_texture_bias - 0.7);
    return in_deviations(textureGrad(self_looks, vec3(place + offset, index),
                                     dFdx(place) * sharpening, dFdy(place) * sharpening));
#else
    return in_deviations(textureLod(self_looks, vec3(place + offset, index), level));
#endif
}

// Each has a mean of 0.
vec4 looks_at(int index, vec2 rest, float level) {
    Shuffle shuffle;
    vec2 place = cascade_place(index, rest, shuffle);
    vec4 mean = vec4(0.0, 0.0, 0.0, self_fold_means[min(index, SHAPING_CASCADES - 1)]);
    // The others hide the last one's square.
    if (index == CASCADES - 1) return looks_in(index, place, vec2(0.0), level) - mean;
    return shuffle.weights.x * (looks_in(index, place, shuffle.offsets.xy, level) - mean) +
           shuffle.weights.y * (looks_in(index, place, shuffle.offsets.zw, level) - mean);
}

struct SeaLook {
    vec2 slope;
    float crest;
    float lost;      // the variance of the slopes that are too fine to see
    float whitecaps; // an amount of foam
    float folded;    // deviations by which the water has folded more than it takes to foam
};

// Foam covers about the square of its amount.
float whitecap_amount(float folded) {
    return clamp(folded / self_whitecaps.y, 0.0, 1.0);
}

// `share` is what the bed leaves of the waves; short ones soon grow again. `gust` has a mean of a
// half.
SeaLook sea_look(vec2 rest, float spacing, float share, float gust) {
    SeaLook look = SeaLook(vec2(0.0), 0.0, 0.0, 0.0, 0.0);
    float lingering = 0.0;
    float kept_folds = 0.0;
    for (int index = 0; index < 4; ++index) {
        float deviation = self_deviations[index] * mix(share, 1.0, 0.2 * float(index));
        float level = cascade_level(index, spacing) - 1.2;
        float kept = index < CASCADES ? clamp(1.35 - 0.3 * level, 0.0, 1.0) : 0.0;
        look.lost += deviation * deviation * (1.0 - kept * kept);
        if (index >= CASCADES) continue;
        vec4 looks = looks_at(index, rest, level);
        look.slope += looks.xy * deviation;
        look.crest += looks.z * deviation;
        if (index >= SHAPING_CASCADES) continue;
        lingering += looks.w * self_fold_scales[index];
        kept_folds += pow(self_fold_weights[index] * kept, 2.0);
    }
    // Crests draw the water together, which sharpens them.
    look.slope /= max(1.0 - self_chop * look.crest, 0.45);

    // Where single whitecaps are lost, their mean takes over.
    look.folded = lingering * inversesqrt(max(kept_folds, 0.25)) - self_whitecaps.x -
                  3.0 * (1.0 - share) + 1.5 * (gust - 0.5);
    float near = whitecap_amount(look.folded);
    look.whitecaps = sqrt(mix(self_whitecaps.z * share * share * share * 2.0 * gust, near * near,
                              min(pow(kept_folds, 3.0), 1.0)));
    return look;
}
