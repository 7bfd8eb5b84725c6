// Aerial perspective: with distance, things take on the colour of the sky behind them.
#include "sky.glsl"
#include <diorama/air.glsl>

uniform float self_haze;
uniform vec3 self_horizon; // an image's mean radiance there

void self_air(inout DioAir air, DioRay ray) {
    if (ray.is_sky) return;

    // Per metre. Several times that of clean air, so that a few kilometres show their depth.
    const vec3 EXTINCTION = vec3(4.5e-5, 6.5e-5, 10.5e-5);
    // A shallow layer lies on top of that at height 0, and softens the sea's horizon.
    const float LOW_EXTINCTION = 5e-4;
    const float LOW_THICKNESS = 6.0; // metres
    const float LOW_START = 250.0;   // metres from the eye, which keeps the near shore crisp
    // From this share of the far distance on, the haze closes in to hide where the world ends.
    const float CLOSING = 0.6;

    float edge = smoothstep(CLOSING * dio_far, dio_far, ray.before + ray.distance);
    edge *= min(4.0 * self_haze, 1.0);
    float highest = dio_world(ray.start).y + max(ray.direction.y, 0.0) * ray.distance;
    float in_layer = clamp(ray.before + ray.distance - LOW_START, 0.0, ray.distance) *
                     LOW_THICKNESS / (LOW_THICKNESS + max(highest, 0.0));
    vec3 transmittance =
        exp(-self_haze * (EXTINCTION * ray.distance + LOW_EXTINCTION * in_layer)) * (1.0 - edge);
    vec3 sky = self_sky(ray.direction);
#if self_SOURCE == self_IMAGE
    // Or the image's own trees and houses would show through the land.
    sky = mix(self_under_lid(self_horizon * self_gain, ray.direction), sky, edge);
#endif
    dio_add_air(air, transmittance, sky * (1.0 - transmittance));
}
