// Ambient occlusion from the depth buffer, after Scalable Ambient Obscurance (McGuire, Mara and
// Luebke 2012). The four pixels of a quad share one spiral of taps, so no blur has to follow.
#include <diorama/random.glsl>
#include <diorama/scene.glsl>
#include <diorama/surface.glsl>

uniform float self_occlusion_strength;
uniform float self_occlusion_radius;

// For each pixel and frame.
#if defined(DIO_TEMPORAL)
const int self_TAPS = DIO_QUALITY >= DIO_QUALITY_HIGH ? 5 : 3;
#elif defined(DIO_VIEW_MAIN)
const int self_TAPS = 12;
#else
const int self_TAPS = 3;
#endif

// How much of the sky a point of the scene hides, which is `offset` from the surface.
float self_obscurance(vec3 offset, vec3 normal, float radius) {
    // The sine of the rise that is ignored, since bumps tilt a normal from its surface's plane.
    const float BIAS = 0.17;
    float squared = dot(offset, offset) + 1e-6;
    float rise = dot(offset, normal) * inversesqrt(squared);
    return max(rise - BIAS, 0.0) * max(1.0 - squared / (radius * radius), 0.0);
}

// The mean with the quad's other pixels, of those that lie at about the same depth.
float self_pooled(float value, float depth) {
    const float NEAR = 0.03; // as a share of the depth
    vec2 toward = 0.5 - vec2(ivec2(gl_FragCoord.xy) & 1);
    bvec2 is_near = lessThan(abs(vec2(dFdxFine(depth), dFdyFine(depth))), vec2(NEAR * depth));
    value += mix(0.0, toward.x * dFdxFine(value), is_near.x);
    return value + mix(0.0, toward.y * dFdyFine(value), is_near.y);
}

void self_occlusion(inout float open, DioSurface surface) {
    const float GAIN = 6.0;
    const float DARKEST = 0.27;   // what hides the sky gives some of its light back
    const float NARROWEST = 0.03; // as a share of the depth, so that far woods shade their floor
    const float WIDEST = 0.2;     // as a share of the view's height
    const mat2 GOLDEN_TURN = mat2(-0.737369, 0.675490, -0.675490, -0.737369);

    float depth = dot(surface.position - dio_eye, dio_forward);
    float pixel = dio_pixel_size(depth);
    float radius =
        min(max(self_occlusion_radius, NARROWEST * depth), WIDEST * dio_view_size.y * pixel);

    ivec2 here = ivec2(gl_FragCoord.xy);
    float corner = float((here.x & 1) + 2 * ((here.x ^ here.y) & 1));
    float noise = dio_noise(vec2(here >> 1));
    float turn = 0.5 * DIO_PI * (corner + noise);
    vec2 heading = vec2(cos(turn), sin(turn));
    // The spiral leans the way that the surface faces: behind it there is only the surface itself.
    vec2 lean = 0.7 * (mat3(dio_view) * surface.normal).xy;
    float sum = 0.0;
    for (int tap = 0; tap < self_TAPS; ++tap) {
        // Taps crowd towards the middle, where things touch.
        float share = (float(tap) + fract(0.25 * corner + 7.0 * noise)) / float(self_TAPS);
        vec2 aside = (heading + lean) * (1.5 + share * sqrt(share) * 0.6 * radius / pixel);
        vec2 place = floor(gl_FragCoord.xy + aside) + 0.5;
        bool is_seen = place == dio_in_region(place);
        vec3 offset = dio_position_at(place / dio_view_size) - surface.position;
        sum += is_seen ? self_obscurance(offset, surface.normal, radius) : 0.0;
        heading = GOLDEN_TURN * heading;
    }
    float hidden = self_pooled(sum / float(self_TAPS), depth);
    // Leaves let light through, and their normals say little about where their neighbours are.
    if ((surface.kind & DIO_KIND_FOLIAGE) != 0u) hidden *= 0.3;
    open *= mix(DARKEST, 1.0, exp(-GAIN * self_occlusion_strength * hidden));
}
