// Exposure, bloom and the tone curve.
#include <diorama/color.glsl>

#define self_FILMIC 0
#define self_ACES 1
#define self_REINHARD 2

uniform float self_gain;
uniform float self_saturation;
uniform float self_night_vision;
uniform float self_bloom;
uniform sampler2D self_glow; // already exposed

// A toe that deepens shadows, a long straight middle, and a shoulder that never clips. Channels
// reach the shoulder one by one, so that a bright red turns gold and then white, as on film.
vec3 self_filmic(vec3 color) {
    const float SPEED = 1.5;
    const float TOE = 0.16;
    const float SHADOW_SLOPE = 0.5;
    const float BLEED = 0.02; // into the other channels, which lets even pure colours burn out

    color *= SPEED;
    color += BLEED * max(max(color.r, color.g) + color.b - 2.0, 0.0);
    color *= (color + TOE * SHADOW_SLOPE) / (color + TOE);
    return color * inversesqrt(1.0 + color * color);
}

// Narkowicz's 2016 fit to the ACES curve.
vec3 self_aces(vec3 color) {
    return color * (2.51 * color + 0.03) / (color * (2.43 * color + 0.59) + 0.14);
}

void self_tonemap(inout vec3 color, vec2 uv) {
    color *= self_gain;
#if self_BLOOM
    color += self_bloom * textureLod(self_glow, uv, 0.0).rgb;
#endif
    float luminance = dio_luminance(color);
    // At night the eye sees dim things as blue-grey (the Purkinje shift); lamplight keeps its
    // colour.
    const vec3 ROD_TINT = vec3(0.6, 1.0, 1.9);
    color = mix(color, luminance * ROD_TINT,
                self_night_vision * clamp(1.0 - 3.0 * luminance, 0.0, 1.0));
    color = max(mix(vec3(luminance), color, self_saturation), 0.0);

#if self_CURVE == self_FILMIC
    color = self_filmic(color);
#elif self_CURVE == self_ACES
    color = self_aces(color);
#elif self_CURVE == self_REINHARD
    color /= 1.0 + color;
#endif
}
