// The sky as a source of light.
#include "frame.glsl"
#include "surface.glsl"

// A look at the sky.
struct DioGlance {
    vec3 position;   // where from
    vec3 direction;  // unit length
    float roughness; // of the surface that mirrors the sky, which blurs it
    bool is_plain;   // only its broad gradients are wanted, without single clouds or land
};

// Replaces or changes the light that a surface gets from its surroundings.
#pragma hook sky_light(inout vec3 light, DioSurface surface)
// Replaces or changes the sky's radiance, without the sun.
#pragma hook sky_color(inout vec3 color, DioGlance glance)

vec3 dio_sky_light(DioSurface surface) {
    // Without a sky of its own, a scene has an even one over darker ground.
    vec3 light = dio_ambient * (0.7 + 0.3 * surface.normal.y);
    dio_hook_sky_light(light, surface);
    return light;
}

vec3 dio_sky_color(vec3 position, vec3 direction, float roughness) {
    vec3 color = dio_ambient;
    dio_hook_sky_color(color, DioGlance(position, direction, roughness, false));
    return color;
}

// The same for fog and far water, which single clouds would blotch.
vec3 dio_plain_sky_color(vec3 position, vec3 direction, float roughness) {
    vec3 color = dio_ambient;
    dio_hook_sky_color(color, DioGlance(position, direction, roughness, true));
    return color;
}
