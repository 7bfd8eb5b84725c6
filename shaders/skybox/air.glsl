// Aerial perspective: with distance, things take on the colour of the sky behind them.
#include "sky.glsl"
#include <diorama/air.glsl>

uniform float self_haze;
uniform vec3 self_horizon_color; // an image's mean radiance there

void self_air(inout DioAir air, DioRay ray) {
    if (ray.is_sky) return;

    // Per metre. Several times that of clean air, so that a few kilometres show their depth.
    const vec3 EXTINCTION = vec3(4.5e-5, 6.5e-5, 10.5e-5);
    const float THINNING = 1800.0; // metres up, where it is a quarter as dense
    // A shallow layer lies on top of that at height 0, and softens the sea's horizon.
    const float LOW_EXTINCTION = 5e-4;
    const float LOW_THICKNESS = 6.0; // metres
    const float LOW_START = 250.0;   // metres from the eye, which keeps the near shore crisp
    // From this share of the far distance on, the haze closes in to hide where the world ends.
    const float CLOSING = 0.6;

    float edge = smoothstep(CLOSING * dio_far, dio_far, ray.before + ray.distance);
    edge *= min(4.0 * self_haze, 1.0);
    vec2 ends = max(dio_world(ray.start).y + vec2(0.0, ray.direction.y * ray.distance), 0.0);
    float highest = max(ends.x, ends.y);
    // The exact mean, along the ray, of a density of 1 / (1 + height / THINNING)^2.
    float density = THINNING * THINNING / ((THINNING + ends.x) * (THINNING + ends.y));
    float in_layer = clamp(ray.before + ray.distance - LOW_START, 0.0, ray.distance) *
                     LOW_THICKNESS / (LOW_THICKNESS + highest);
    vec3 transmittance =
        exp(-self_haze * (EXTINCTION * (density * ray.distance) + LOW_EXTINCTION * in_layer)) *
        (1.0 - edge);
    vec3 sky = self_sky(ray.direction);
#if self_SOURCE == self_IMAGE
    // Or the image's own trees and houses would show through the land.
    sky = mix(self_under_lid(self_horizon_color * self_gain, ray.direction), sky, edge);
#endif
    dio_add_air(air, transmittance, sky * (1.0 - transmittance));
}
