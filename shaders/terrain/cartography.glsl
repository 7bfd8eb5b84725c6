// What a map maker draws on a land: its sea, a ramp of heights and contour lines.
#include <diorama/surface.glsl>

uniform vec2 self_true_range; // the lowest and the highest
uniform float self_contours;

// `depth` is from 0 at the shore to 1.
void paint_sea(inout DioSurface surface, float share, float depth) {
    float sea = clamp(0.5 + (share - 0.5) / max(fwidth(share), 0.02), 0.0, 1.0);
    vec3 water = mix(vec3(0.05, 0.19, 0.22), vec3(0.008, 0.045, 0.11), depth);
    surface.albedo = mix(surface.albedo, water, sea);
    surface.normal = mix(surface.normal, vec3(0.0, 1.0, 0.0), sea);
    surface.specular = mix(surface.specular, vec3(0.02), sea);
    surface.roughness = mix(surface.roughness, 0.4, sea);
    surface.fertility *= 1.0 - sea;
}

// From green lowland through tan to white, and pale enough to shade.
vec3 height_tint(float height) {
    const vec3 TINTS[6] =
        vec3[](vec3(0.1, 0.23, 0.13), vec3(0.26, 0.36, 0.15), vec3(0.56, 0.5, 0.22),
               vec3(0.5, 0.31, 0.14), vec3(0.4, 0.27, 0.22), vec3(0.8, 0.8, 0.8));
    float lowest = self_PAINTS_SEA != 0 ? max(self_true_range.x, 0.0) : self_true_range.x;
    float place = 5.0 * clamp((height - lowest) / max(self_true_range.y - lowest, 1e-6), 0.0, 1.0);
    vec3 tint = TINTS[0];
    for (int next = 1; next < 6; ++next)
        tint = mix(tint, TINTS[next], clamp(place - float(next - 1), 0.0, 1.0));
    return tint;
}

// How much of a pixel lines cover, that lie at whole numbers. They fade before they crowd.
float lines_at(float count, float width) {
    float rate = length(vec2(dFdx(count), dFdy(count)));
    float pixels = abs(fract(count + 0.5) - 0.5) / max(rate, 1e-9);
    return clamp(0.5 * width + 0.5 - pixels, 0.0, 1.0) * (1.0 - smoothstep(0.2, 0.45, rate));
}

// Every fifth is bolder.
void draw_contours(inout DioSurface surface, float height) {
    // A little off, or a plain at a round height would be one line all over.
    float count = height / self_contours - 0.002;
    float width = max(dio_view_size.y / 900.0, 1.0);
    float ink = max(0.7 * lines_at(count, width), 0.9 * lines_at(count / 5.0, 1.7 * width));
    surface.albedo = mix(surface.albedo, vec3(0.045, 0.02, 0.008), ink);
}
