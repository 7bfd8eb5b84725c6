// Ambient occlusion from the horizons in the depth buffer (Jimenez et al. 2016). Each pixel looks
// a few ways and the four of a quad share what they find, so no blur has to follow.
#include <diorama/random.glsl>
#include <diorama/scene.glsl>
#include <diorama/surface.glsl>

#include "occlusion_inputs.glsl"

// For each pixel and frame: the ways that it looks, and the taps along each.
#if defined(DIO_VIEW_MAIN) && !defined(DIO_TEMPORAL)
const int self_LINES = 5;
#else
const int self_LINES = 1;
#endif
const int self_TAPS = self_LINES == 1 && DIO_QUALITY >= DIO_QUALITY_HIGH ? 5 : 3;

// Neighbours within this share of the depth from its plane are taken to be on the same surface.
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
float self_horizon(DioSurface surface, vec3 to_eye, vec2 line, float radius, float lowest,
                   float noise) {
    float highest = lowest;
    for (int tap = 0; tap < self_TAPS; ++tap) {
        // Taps crowd towards the start, where things touch.
        float share = (float(tap) + noise) / float(self_TAPS);
        vec2 place = floor(gl_FragCoord.xy + 1.5 * normalize(line) + line * (share * share)) + 0.5;
        vec3 offset = dio_position_at(place / dio_view_size) - surface.position;
        float squared = dot(offset, offset) + 1e-20;
        float nearness = place == dio_in_region(place)
                             ? clamp(1.5 - 1.5 * squared / (radius * radius), 0.0, 1.0)
                             : 0.0;
        vec3 direction = offset * inversesqrt(squared);
        // A tap lies a little beside its line, which on a steep face would pass for a rise.
        nearness *= clamp(8.0 * dot(direction, surface.normal) - 0.5, 0.0, 1.0);
        highest = max(highest, mix(lowest, dot(direction, to_eye), nearness));
    }
    return highest;
}

// The share of the sky that is hidden, were it the same all round as it is one way in the picture.
// `along` is how the surface itself runs that way.
float self_hidden_along(DioSurface surface, vec2 heading, vec3 along, float radius, float pixel,
                        float noise) {
    vec3 to_eye = -normalize(dio_sight(surface.position));
    vec3 aside = vec3(heading, 0.0) * mat3(dio_view);
    aside = normalize(aside - to_eye * dot(aside, to_eye));
    vec2 normal = vec2(dot(surface.normal, aside), max(dot(surface.normal, to_eye), 1e-3));

    // The surface hides nothing from itself, though bumps may tilt its normal towards it.
    float lowest = max(-normal.x / length(normal), dot(along, to_eye) / (length(along) + 1e-20));
    float highest =
        self_horizon(surface, to_eye, heading * (0.8 * radius / pixel), radius, lowest, noise);
    return self_light_within(lowest, normal) - self_light_within(highest, normal);
}

void self_occlusion(inout float open, DioSurface surface) {
    const float NARROWEST = 0.03; // as a share of the depth, so that far woods shade their floor
    const float WIDEST = 0.3;     // as a share of the view's height

    float depth = dio_is_parallel ? dio_range(surface.position)
                                  : dot(surface.position - dio_eye, dio_forward);
    float pixel = dio_pixel_size(depth);
    float radius =
        min(max(self_occlusion_radius, NARROWEST * depth), WIDEST * dio_view_size.y * pixel);
    mat2x3 steps = mat2x3(dFdxFine(surface.position), dFdyFine(surface.position));
    bvec2 is_near = lessThan(abs(surface.normal * steps), vec2(self_NEAR * depth));

    ivec2 here = ivec2(gl_FragCoord.xy);
    float corner = float((here.x & 1) + 2 * ((here.x ^ here.y) & 1));
    float noise = dio_noise(vec2(here >> 1));
    float hidden = 0.0;
    for (int line = 0; line < self_LINES; ++line) {
        float turn = 0.5 * DIO_PI * (corner + noise + 4.0 * float(line)) / float(self_LINES);
        vec2 heading = vec2(cos(turn), sin(turn));
        vec3 along = all(is_near) ? steps * heading : dio_sight(surface.position);
        float stagger = fract(0.25 * corner + 7.0 * noise + 0.4 * float(line));
        hidden += self_hidden_along(surface, heading, along, radius, pixel, stagger);
    }
    hidden = self_pooled(hidden / float(self_LINES), is_near);
    // Leaves let light through, and their normals say little about where their neighbours are.
    if ((surface.kind & DIO_KIND_FOLIAGE) != 0u) hidden *= 0.3;
    // What a surface says of itself may be the very same corner.
    float left = clamp(1.0 - self_occlusion_strength * hidden, 0.1, 1.0);
    open = min(open, left);
}
