// What the surface mirrors, seen from above.
#include "refraction.glsl"
#include "ripples.glsl"
#include <diorama/random.glsl>
#include <diorama/reflection.glsl>

// The sun's image would be a flickering blob in the small reflection; the glints stand for it.
const float BRIGHTEST_REFLECTION = 4.0;

// The cosine for Fresnel. Of the slopes too fine to tell apart, those that face the eye hide the
// others, so rough water never reflects as a mirror does at a glance.
float facing_cosine(Facet facet, vec3 to_eye) {
    float cosine = max(dot(facet.surface.normal, to_eye), 0.0);
    return sqrt(cosine * cosine + 2.0 * facet.blur * facet.blur);
}

// The sine of the mean elevation that rough water mirrors, which is well above its mirror image.
float scattered_rise(vec3 to_eye, float cosine) {
    return 1.4 * cosine - 0.4 * to_eye.y;
}

#if self_VERTEX_SETTING
// The share of the image that roughness scatters. Only the sky takes its place, so much is kept.
float scattered_share(Facet facet) {
    return min(95.0 * facet.blur * facet.blur, 0.85);
}

// The sky alone, whatever stands before it.
vec3 scattered_image(Facet facet, vec3 to_eye, float cosine) {
    vec2 rises = sky_rises(to_eye);
    float height = (scattered_rise(to_eye, cosine) - rises.x) / (rises.y - rises.x);
    return mix(facet.setting.low_sky, facet.setting.high_sky, clamp(height, 0.0, 1.0));
}
#else
// Far water scatters nearly all, or clouds would lie on it like sandbanks.
float scattered_share(Facet facet) {
    float far = smoothstep(150.0, 450.0, dio_range(position));
    return min(mix(140.0, 900.0, far) * facet.blur * facet.blur, 0.97);
}

// A column of the reflection. The sky fills in for what that lacks, and for things that stand
// between the eye and here.
vec3 scattered_image(Facet facet, vec3 to_eye, float cosine) {
    const int TAPS = 4;
    const float BRIGHTEST = 1.4; // times the sky, or the sun and clouds would be grain in it
    vec2 ahead = heading_from(to_eye);
    float middle = clamp(scattered_rise(to_eye, cosine), 0.02, 0.99);
    vec3 sky = sky_at(position, ahead, middle);
    if (!dio_has_reflection()) return sky;

    float spread = min(4.0 * facet.blur, 1.6 * middle);
    float jitter = dio_noise(gl_FragCoord.xy);
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < TAPS; ++tap) {
        float rise = min(middle + spread * ((float(tap) + jitter) / float(TAPS) - 0.5), 1.0);
        vec3 mirrored = vec3(ahead * sqrt(1.0 - rise * rise), -rise).xzy;
        vec4 clip = dio_view_projection * vec4(mirrored, 0.0);
        vec2 uv = 0.5 + 0.5 * clip.xy / max(clip.w, 1e-3);
        float is_known = clamp(1.0 - 6.0 * distance(uv, dio_reflection_uv(uv)), 0.0, 1.0) *
                         min(8.0 * dio_reflection_share_beyond(uv), 1.0);
        sum += mix(sky, min(dio_reflection_at(uv), BRIGHTEST * sky), is_known);
    }
    return sum / float(TAPS);
}
#endif

vec3 reflection(Facet facet, vec3 to_eye, float cosine, float thickness) {
    // Tilting a mirror towards the eye lifts the reflected ray by twice the angle, but tilting it
    // sideways hardly turns a grazing ray: that is why lights on water stretch into columns.
    vec2 ahead = heading_from(to_eye);
    // Where ripples are too fine to see, gusts still break the image into streaks.
    float lift = dot(facet.bend, ahead) + 2.5 * facet.blur * (facet.setting.gust - 0.5);
    vec3 turn = vec3(-facet.bend.x * to_eye.y, -lift, -facet.bend.y * to_eye.y);
    turn.y = min(turn.y, 0.3 * to_eye.y);
    float calm_at_shore = min(thickness * 0.25, 1.0);
    vec2 shift = on_screen(turn) * (0.45 * self_distortion * calm_at_shore);
#if DIO_QUALITY > DIO_QUALITY_LOW
    // A turned ray strays little before it meets something near, so a hull keeps its image.
    shift *= max(dio_reflection_share_beyond(dio_screen_uv()), 0.12);
    // Nor can it meet what stands between the eye and here.
    shift *= min(20.0 * dio_reflection_share_beyond(dio_screen_uv() + shift), 1.0);
#endif
    vec3 image = min(dio_reflection_at(dio_screen_uv() + shift), BRIGHTEST_REFLECTION);

    float scattered = dio_has_reflection() ? scattered_share(facet) * calm_at_shore : 1.0;
    return mix(image, scattered_image(facet, to_eye, cosine), scattered);
}
