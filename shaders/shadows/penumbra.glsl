// Widens the filter with the distance from the caster (Fernando 2005).
#include "filter.glsl"

uniform sampler2DArray self_depths;
uniform float self_spread; // the tangent of the sun's radius

const float self_WIDEST = 20.0 / float(self_MAP_SIZE);
const mat2 self_GOLDEN_TURN = mat2(-0.737369, 0.675490, -0.675490, -0.737369);

#ifdef DIO_TEMPORAL
const int self_SOFT_TAPS = 3;
#else
const int self_SOFT_TAPS = 10;
#endif

// A tap of Vogel's spiral: its offset, and how far the surface rises towards the light there.
vec3 self_spiral(inout vec2 arm, int tap, float noise, vec2 slope) {
    arm = self_GOLDEN_TURN * arm;
    vec2 offset = arm * sqrt((float(tap) + noise) / float(self_SOFT_TAPS));
    return vec3(offset, (dot(offset, slope) + 0.6 * length(offset)) / float(self_HEADROOM));
}

// As self_filter(). `normal` is in the map's axes.
float self_soft_filter(vec4 place, vec3 normal) {
    vec2 slope = -normal.xy * sign(normal.z) / max(abs(normal.z), 0.1);
    float spread = self_spread * float(self_HEADROOM);
    float noise = dio_noise(dio_pixel());
    vec2 arm = vec2(cos(2.0 * DIO_PI * noise), sin(2.0 * DIO_PI * noise));
    noise = fract(13.0 * noise);

    // Only a caster whose penumbra reaches this far counts. The one straight towards the sun always
    // does.
    float gap = textureLod(self_depths, place.xyz, 0.0).r - place.w;
    vec2 gaps = gap > 0.0 ? vec2(gap, 1.0) : vec2(0.0);
    for (int tap = 0; tap < self_SOFT_TAPS; ++tap) {
        vec3 offset = self_spiral(arm, tap, noise, slope);
        offset *= self_WIDEST * length(offset.xy);
        gap = textureLod(self_depths, place.xyz + vec3(offset.xy, 0.0), 0.0).r - place.w - offset.z;
        if (gap * spread > 0.7 * length(offset.xy)) gaps += vec2(gap, 1.0);
    }

    // The finest filter has the spread of a disc of this radius.
    const float FINEST = 0.8 * float(self_FILTER_RADIUS) / float(self_MAP_SIZE);
    float radius = min(gaps.x / max(gaps.y, 1.0) * spread, self_WIDEST);
#ifdef DIO_TEMPORAL
    radius = max(radius, 0.6 * FINEST);
#endif
    float lit = 0.0;
    for (int tap = 0; tap < self_SOFT_TAPS; ++tap) {
        vec3 offset = self_spiral(arm, tap, noise, slope) * radius;
        offset.z *= 1.0 - min(FINEST / (radius + 1e-9), 1.0);
        lit += textureGrad(self_maps, place + vec4(offset.xy, 0.0, offset.z), vec2(0.0), vec2(0.0));
    }
    lit /= float(self_SOFT_TAPS);
#ifdef DIO_TEMPORAL
    return lit;
#else
    return mix(self_filter(place), lit, smoothstep(FINEST, 1.5 * FINEST, radius));
#endif
}
