// The sky as a source of light.
#include "frame.glsl"

// Replaces or changes the light that a face gets from its surroundings.
#pragma hook sky_light(inout vec3 light, vec3 normal)
// Replaces or changes the sky's radiance in a direction, blurred by a roughness, without the sun.
#pragma hook sky_color(inout vec3 color, vec3 direction, float roughness)

vec3 dio_sky_light(vec3 normal) {
    // Without a sky of its own, a scene has an even one over darker ground.
    vec3 light = dio_ambient * (0.7 + 0.3 * normal.y);
    dio_hook_sky_light(light, normal);
    return light;
}

vec3 dio_sky_color(vec3 direction, float roughness) {
    vec3 color = dio_ambient;
    dio_hook_sky_color(color, direction, roughness);
    return color;
}
