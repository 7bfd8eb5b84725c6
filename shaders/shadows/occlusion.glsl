// Ambient occlusion from the horizons in the depth buffer (Jimenez et al. 2016). Each pixel looks
// one way and the four of a quad share what they find, so no blur has to follow.
#include <diorama/random.glsl>
#include <diorama/scene.glsl>
#include <diorama/surface.glsl>

#include "occlusion_inputs.glsl"


// For each pixel and frame.
#if defined(DIO_TEMPORAL)
const int self_TAPS = DIO_QUALITY >= DIO_QUALITY_HIGH ? 5 : 3;
#elif defined(DIO_VIEW_MAIN)
const int self_TAPS = 12;
#else
const int self_TAPS = 3;
#endif

// Neighbours within this share of the depth are taken to be on the same surface.
const float self_NEAR = 0.03;

// The mean with the quad's other pixels, of those that are.
float self_pooled(float value, bvec2 is_near) {
    vec2 toward = 0.5 - vec2(ivec2(gl_FragCoord.xy) & 1);
    value += mix(0.0, toward.x * dFdxFine(value), is_near.x);
    return value + mix(0.0, toward.y * dFdyFine(value), is_near.y);
}

// The sky's light from between the eye's direction and an angle from it, as if it were so all
// round. `normal` is the surface's: across the eye's direction, and along it.
float self_light_within(float cosine, vec2 normal) {
    // Abramowitz and Stegun's 4.4.45, to its first two terms.
    float acute = (1.5708 - 0.1566 * abs(cosine)) * sqrt(max(1.0 - abs(cosine), 0.0));
    float angle = cosine < 0.0 ? DIO_PI - acute : acute;
    float sine_squared = max(1.0 - cosine * cosine, 0.0);
    return normal.x * (angle - sqrt(sine_squared) * cosine) + normal.y * sine_squared;
}

// The cosine, from the eye's direction, of the highest thing along a line of pixels.
float self_horizon(vec3 position, vec3 to_eye, vec2 line, float radius, float lowest, float noise) {
    float highest = lowest;
    for (int tap = 0; tap < self_TAPS; ++tap) {
        // Taps crowd towards the start, where things touch.
        float share = (float(tap) + noise) / float(self_TAPS);
        vec2 place = floor(gl_FragCoord.xy + 1.5 * normalize(line) + line * (share * share)) + 0.5;
        vec3 offset = dio_position_at(place / dio_view_size) - position;
        float squared = dot(offset, offset) + 1e-20;
        float nearness = place == dio_in_region(place)
                             ? clamp(1.5 - 1.5 * squared / (radius * radius), 0.0, 1.0)
                             : 0.0;
        highest = max(highest, mix(lowest, dot(offset, to_eye) * inversesqrt(squared), nearness));
    }
    return highest;
}

void self_occlusion(inout float open, DioSurface surface) {
    const float NARROWEST = 0.03; // as a share of the depth, so that far woods shade their floor
    const float WIDEST = 0.3;     // as a share of the view's height
    const float BIAS = 0.1;       // for taps that lie beside their line

    float depth = dot(surface.position - dio_eye, dio_forward);
    float pixel = dio_pixel_size(depth);
    float radius =
        min(max(self_occlusion_radius, NARROWEST * depth), WIDEST * dio_view_size.y * pixel);
    bvec2 is_near = lessThan(abs(vec2(dFdxFine(depth), dFdyFine(depth))), vec2(self_NEAR * depth));

    ivec2 here = ivec2(gl_FragCoord.xy);
    float corner = float((here.x & 1) + 2 * ((here.x ^ here.y) & 1));
    float noise = dio_noise(vec2(here >> 1));
    float turn = 0.5 * DIO_PI * (corner + noise);
    vec2 heading = vec2(cos(turn), sin(turn));

    vec3 to_eye = normalize(dio_eye - surface.position);
    vec3 aside = vec3(heading, 0.0) * mat3(dio_view);
    aside = normalize(aside - to_eye * dot(aside, to_eye));
    vec2 normal = vec2(dot(surface.normal, aside), max(dot(surface.normal, to_eye), 1e-3));

    // The surface hides nothing from itself, though bumps may tilt its normal towards it.
    vec3 along = heading.x * dFdxFine(surface.position) + heading.y * dFdyFine(surface.position);
    float own = all(is_near) ? dot(along, to_eye) / (length(along) + 1e-20) : -1.0;
    float lowest = max(-normal.x / length(normal), own);
    lowest += BIAS * (1.0 - lowest * lowest);

    float highest = self_horizon(surface.position, to_eye, heading * (0.8 * radius / pixel), radius,
                                 lowest, fract(0.25 * corner + 7.0 * noise));
    float hidden = self_pooled(
        self_light_within(lowest, normal) - self_light_within(highest, normal), is_near);
    // Leaves let light through, and their normals say little about where their neighbours are.
    if ((surface.kind & DIO_KIND_FOLIAGE) != 0u) hidden *= 0.3;
    // What a surface says of itself may be the very same corner.
    float left = clamp(1.0 - self_occlusion_strength * hidden, 0.1, 1.0);
    open = min(open, left);
}
