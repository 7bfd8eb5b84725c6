// The light that falls on the surface, at a pixel or at a vertex.
#include <diorama/lighting.glsl>

const float WATER_F0 = 0.02;
const float BRIGHTEST_GLINT = 6.0;

struct WaterLight {
    vec3 diffuse; // from the sun, the sky and lamps
    vec3 glints;
};

vec3 normal_of(vec2 slope) {
    return normalize(vec3(-slope.x, 1.0, -slope.y));
}

DioSurface water_surface(vec3 position, vec3 normal, float roughness) {
    DioSurface surface = dio_surface_at(position, normal, vec3(0.0));
    surface.specular = vec3(WATER_F0);
    surface.roughness = roughness;
    surface.kind = DIO_KIND_LIQUID;
    return surface;
}

WaterLight light_water(DioSurface surface, vec3 sun) {
    vec3 to_eye = dio_to_eye(surface.position);
    DioLight light = dio_light(dio_ambient);
    dio_add_light(light, surface, to_eye, dio_sun_direction, sun);
    // The path of light under a low sun is held back from burning out, so that it keeps its colour.
    light.specular /= 1.0 + light.specular.r / BRIGHTEST_GLINT;
    dio_hook_local_lights(light, surface, to_eye);
    return WaterLight(light.diffuse, light.specular);
}
