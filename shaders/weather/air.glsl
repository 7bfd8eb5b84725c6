// Fog, mist, the veil of distant rain and snow, and lightning's glow on the sky.
#include "flash.glsl"
#include "mist.glsl"
#include <diorama/air.glsl>
#include <diorama/sky.glsl>

uniform float self_fog_density; // a metre, at the base
uniform float self_fog_falloff; // a metre of height
uniform float self_fog_floor;   // the height of the base
uniform float self_veil;        // extinction a metre

float self_fog_depth(float from, float to, float distance) {
    return self_layer_depth(vec3(self_fog_density, self_fog_falloff, self_fog_floor - dio_origin.y),
                            from, to, distance);
}

// Fog has the colour of the sky near the horizon, and is brighter towards the sun.
vec3 self_fog_color(vec3 direction) {
    vec3 horizon = normalize(vec3(direction.x, 0.03 + 0.3 * max(direction.y, 0.0), direction.z));
    float onward = max(dot(direction, dio_sun_direction), 0.0);
    onward *= onward;
    onward *= onward;
    vec3 sky = dio_plain_sky_color(dio_eye, horizon, 0.5);
    // Droplets scatter all of the sun's colours, and so fill in what a blue sky lacks.
    vec3 filled = min(max(sky.b - sky, 0.0), 0.5 * dio_sun_color);
    return sky + 0.75 * filled + dio_sun_color * (0.2 * onward * onward);
}

void self_add_fog(inout DioAir air, DioRay ray) {
    const float VEIL_HEIGHT = 100.0; // so that clouds show overhead
    if (ray.is_sky) air.glow += air.transmittance * self_flash_glow(ray.direction);

    float end = ray.start.y + ray.direction.y * ray.distance;
    float depth = self_fog_depth(ray.start.y, end, ray.distance);
    float squared = depth * depth;
#ifdef DIO_VIEW_COLOR
    // The asking view applies exp(-before^2); this leaves the product exp(-(before + depth)^2).
    squared += 2.0 * depth * self_fog_depth(0.0, ray.start.y, ray.before);
#endif
    float veil = self_veil * min(ray.distance, VEIL_HEIGHT / max(ray.direction.y, 1e-3));
    float visibility = exp(-squared - veil);
    dio_add_air(air, vec3(visibility), self_fog_color(ray.direction) * (1.0 - visibility));
}

void self_air(inout DioAir air, DioRay ray) {
#if self_FOGGY
    self_add_fog(air, ray);
#endif
#if self_MISTY
    self_add_mist(air, ray);
#endif
}
