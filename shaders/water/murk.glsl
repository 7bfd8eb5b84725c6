// The water between an eye that is under the surface and what it sees.
#include "body.glsl"
#include "caustics.glsl"
#include <diorama/air.glsl>

// The colour of endless water, which is brightest towards the surface and the sun.
vec3 self_murk(vec3 direction, float depth) {
    vec3 daylight = dio_ambient + dio_sun_color * max(dio_sun_direction.y, 0.0);
    float sunward = max(dot(direction, dio_sun_direction), 0.0);
    float seeming_depth = 0.4 * depth + self_clarity * 0.3 * (1.0 - direction.y);
    return self_body_color(seeming_depth) * daylight * (1.3 + 0.9 * sunward * sunward) *
           self_transmittance(0.2 * depth);
}

// Metres along a ray until it leaves through the surface or a lake's side.
float self_way_out(DioRay ray) {
    vec3 wall = mix(vec3(self_bounds.x, -1e9, self_bounds.y),
                    vec3(self_bounds.z, self_ceiling, self_bounds.w), step(0.0, ray.direction));
    vec3 metres = abs(wall - ray.start) / max(abs(ray.direction), 1e-6);
    return min(metres.x, min(metres.y, metres.z));
}

void self_air(inout DioAir air, DioRay ray) {
    // The eye sees farther within water than down into it, where light has to come back.
    const float THINNING = 0.4;
    float depth = self_ceiling - ray.start.y;
    float metres = depth < -0.02 ? 0.0 : min(ray.distance, self_way_out(ray));
    float end_depth = max(depth - ray.direction.y * metres, 0.0);
    vec3 through = self_transmittance(THINNING * metres);
    // Daylight has also come down through the water to what is seen.
    dio_add_air(air, through * self_transmittance(0.5 * THINNING * end_depth),
                self_murk(ray.direction, max(depth, 0.0)) * (1.0 - through.b));
}
