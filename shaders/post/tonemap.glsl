// Exposure, bloom and the tone curve.
#include <diorama/color.glsl>

#define self_FILMIC 0
#define self_ACES 1
#define self_REINHARD 2
#define self_AGX 4
#define self_NEUTRAL 5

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

// Sobotka's AgX: the primaries are drawn in, so that any colour fades to white, and the logarithm
// goes through an S-curve. The matrices and the curve's fit are Wrensch's (2023).
vec3 self_agx(vec3 color) {
    const mat3 INSET = mat3(0.842479, 0.042328, 0.042376, 0.078434, 0.878469, 0.078434, 0.079224,
                            0.079166, 0.879143);
    const float DARKEST = -12.47393; // ten stops under middle grey
    const float STOPS = 16.5;

    vec3 x = clamp((log2(max(INSET * color, 1e-10)) - DARKEST) / STOPS, 0.0, 1.0);
    vec3 curve = -0.00232 +
                 x * (0.1191 + x * (0.4298 + x * (-6.868 + x * (31.96 + x * (-40.14 + x * 15.5)))));
    return pow(max(inverse(INSET) * curve, 1e-10), vec3(2.2));
}

// Khronos PBR Neutral: under even white light, a surface shows its own base colour.
vec3 self_neutral(vec3 color) {
    const float MIRRORED = 0.04; // what a dielectric adds to its colour
    const float KNEE = 0.8 - MIRRORED;
    const float PALING = 0.15;

    float least = min(min(color.r, color.g), min(color.b, 2.0 * MIRRORED));
    color -= least - least * least / (4.0 * MIRRORED);
    float peak = max(max(color.r, color.g), max(color.b, KNEE));
    float shown = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
    return mix(vec3(shown), color * (shown / peak), 1.0 / (PALING * (peak - shown) + 1.0));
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
#elif self_CURVE == self_AGX
    color = self_agx(color);
#elif self_CURVE == self_NEUTRAL
    color = self_neutral(color);
#endif
}
