// Light that comes through glass from the picture behind it: tinted, bent by the glass's thickness,
// and blurred by its roughness.
#include <diorama/fragment.glsl>

#include "material.glsl"
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>
#include <diorama/scene.glsl>

#ifdef TRANSMISSION
uniform vec3 self_glass; // transmission, index of refraction, thickness
uniform vec3 self_absorption;

flat in float scale; // metres in a unit of the model

vec4 picture_at(vec2 uv) {
    return textureLod(dio_scene_color, dio_in_region(uv * dio_view_size) / dio_view_size, 0.0);
}

// Taps on Vogel's spiral, as dense as GGX's slopes are, and turned differently at each pixel.
vec4 blurred_picture(vec2 uv, vec2 radius) {
    const int TAPS = 4 + 6 * DIO_QUALITY;
    const mat2 GOLDEN_TURN = mat2(-0.737369, 0.675490, -0.675490, -0.737369);
    const float BRIGHTEST = 8.0; // or a lamp would be grain
    float noise = dio_noise(gl_FragCoord.xy);
    vec2 arm = vec2(cos(2.0 * DIO_PI * noise), sin(2.0 * DIO_PI * noise));
    float ceiling = BRIGHTEST / min(max(radius.y * dio_view_size.y * 0.2, 1e-4), 1.0);
    vec4 sum = vec4(0.0);
    for (int tap = 0; tap < TAPS; ++tap) {
        float share = 0.9 * (float(tap) + fract(7.0 * noise)) / float(TAPS);
        sum += min(picture_at(uv + radius * arm * sqrt(share / (1.0 - share))), ceiling);
        arm = GOLDEN_TURN * arm;
    }
    return sum / float(TAPS);
}

float glass_transmission() {
#ifdef TRANSMISSION_MAP
    return self_glass.x * value_in(TRANSMISSION_MAP, TRANSMISSION_CHANNEL);
#else
    return self_glass.x;
#endif
}

float glass_thickness() {
#ifdef THICKNESS_MAP
    return self_glass.z * value_in(THICKNESS_MAP, THICKNESS_CHANNEL);
#else
    return self_glass.z;
#endif
}

// The share of each colour that comes through.
vec3 glass_tint(DioSurface surface, vec3 to_eye) {
    return surface.albedo * (1.0 - dio_mirroring(surface, to_eye).total) *
           exp(-self_absorption * glass_thickness()) *
           (glass_transmission() * dio_under_coat(surface, to_eye));
}

// The finished colour, premultiplied, and the opacity.
vec4 seen_through(DioSurface surface) {
    float ior = self_glass.y;
    float thickness = glass_thickness();
    vec3 to_eye = dio_to_eye(surface.position);
    vec3 through = glass_tint(surface, to_eye);
    surface.albedo *= 1.0 - glass_transmission();

    // Where the ray leaves the glass, unless something nearer stands there in the picture.
    vec3 exit =
        surface.position + refract(-to_eye, surface.normal, 1.0 / ior) * (thickness * scale);
    vec4 clip = dio_view_projection * vec4(exit, 1.0);
    vec2 uv =
        dio_in_region((0.5 + 0.5 * clip.xy / max(clip.w, 1e-6)) * dio_view_size) / dio_view_size;
    float here = dio_linear_depth(gl_FragCoord.z);
    if (dio_depth_at(uv) < here) uv = dio_screen_uv();

    // Two rough faces each turn a ray by about ior - 1 times their slope.
    float spread = surface.roughness * surface.roughness * min(1.4 * (ior - 1.0), 1.0);
    float beyond = max(1.0 - here / dio_depth_at(uv), 0.05);
    vec2 radius = 0.5 * spread * beyond * abs(vec2(dio_projection[0][0], dio_projection[1][1]));

    // The picture lacks other glass. So as far as the ray goes straight on, blending lets it
    // through.
    float straying = length((abs(uv - dio_screen_uv()) + radius) * dio_view_size);
    float blended = min(through.r, min(through.g, through.b)) * clamp(1.5 - straying, 0.0, 1.0);
    vec4 behind = blurred_picture(uv, radius);
    vec3 color = dio_shade(surface) + (through - blended) * behind.rgb -
                 through * dio_air(surface.position).glow;
    // Where the picture has no sky, the user's background shows through.
    float clear = min(through.r, min(through.g, through.b));
    return vec4(color, 1.0 - mix(clear, blended, behind.a));
}
#endif
