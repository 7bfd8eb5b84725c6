// The look that blades and the ground between them share, so that one can fade into the other.
#include <diorama/frame.glsl>

uniform float self_distance;
uniform float self_cover; // how much of the sky the blades hide from the ground
uniform vec4 self_bounds; // least and greatest x and z, from the camera

// A meadow too far away to show its blades still glows against the sun.
const float self_FAR_TRANSLUCENCY = 0.8;

bool self_is_in_field(vec2 place) {
    return place == clamp(place, self_bounds.xy, self_bounds.zw);
}

// It also shows the eye the sides of its blades, and not the ground.
vec3 self_far_normal(vec3 ground_normal, vec3 position) {
    return ground_normal + 0.25 * normalize(dio_eye - position + 1e-6);
}

// How deep in the shade of the blades the ground is. From afar, shade would show only as specks.
float self_root_shade(vec3 position) {
    return 1.0 - smoothstep(0.05, 0.7, length(position) / self_distance);
}

// What a ground colour becomes in that shade.
vec3 self_shaded(vec3 color, float shade) {
    return color * mix(vec3(1.0), vec3(0.3, 0.27, 0.3), shade);
}
