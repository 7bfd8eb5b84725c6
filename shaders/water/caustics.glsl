// The net of sunlight that ripples focus on the bed. From above, the surface lays it over what it
// refracts; the hook is for an eye under water.
#include "body.glsl"
#include "extent.glsl"
#include "layers.glsl"
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

uniform float self_caustics;

// Where the sunlight that reaches a point `depth` under the surface came in.
vec2 self_entry(vec3 point, float depth) {
    return point.xz + dio_sun_direction.xz * (depth / self_INDEX);
}

// The metres over which the net is blurred, by depth or by the size of a pixel.
float self_net_blur(float depth, float footprint) {
    return max(footprint, 0.018 + 0.0036 * depth);
}

float self_pattern(vec4 layer, vec2 entry, float blur) {
    return textureLod(self_patterns, self_layer_uv(layer, entry),
                      self_level(self_patterns, layer, blur))
        .g;
}

// The share by which sunlight is brighter, given the pattern there.
float self_focus_of(float pattern, float depth, float footprint) {
    // Rays meet a little way down and then part again; from afar the net is only noise.
    float sharpness = min(1.5 * depth, 1.0) / (1.0 + 0.03 * depth * depth + 12.0 * footprint);
    float strength = 0.9 * self_caustics * min(self_ripple_strength, 1.0) * sharpness;
    return max((4.0 * pattern - 1.0) * strength, -0.6);
}

// The same from two patterns that cross.
float self_focus(vec3 point, float depth, float footprint) {
    vec2 entry = self_entry(point, depth);
    float blur = self_net_blur(depth, footprint);
    float sum = self_pattern(self_CAUSTICS, entry, blur) +
                self_pattern(self_CROSSING_CAUSTICS, entry, blur);
    return self_focus_of(0.5 * sum, depth, footprint);
}

// The same on a larger scale, as longer waves gather light that the water itself then shows.
float self_shaft(vec3 point) {
    vec2 entry = self_entry(point, max(self_ceiling - point.y, 0.0));
    float pattern = self_pattern(self_SHAFTS, entry, 0.3);
    return max(1.0 + (4.0 * pattern - 1.0) * (1.5 * self_caustics * min(self_ripple_strength, 1.0)),
               0.0);
}

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    vec3 point = surface.position;
    float depth = self_is_within(point) ? max(self_ceiling - point.y, 0.0) : 0.0;
    float footprint = dio_pixel_size(distance(point, dio_eye));
    visibility *= 1.0 + self_focus(point, depth, footprint);
}
