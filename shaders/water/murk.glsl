// The water between an eye that is under the surface and what it sees.
#include "body.glsl"
#include "caustics.glsl"
#include "porthole.glsl"
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>

// The sun's mean light in the water along a ray, where ripples gather it into shafts and boats hide
// it.
vec3 self_sun_along(DioRay ray, float metres) {
#if defined(DIO_FRAGMENT) && defined(DIO_VIEW_MAIN) && DIO_QUALITY > DIO_QUALITY_LOW
#ifdef DIO_TEMPORAL
    const int SHADOW_TAPS = 1;
#else
    const int SHADOW_TAPS = 2 * DIO_QUALITY;
#endif
    const int TAPS = 4 + 4 * DIO_QUALITY;
    const float FURTHEST = 14.0; // metres
    vec3 reach = ray.direction * min(metres, min(2.0 * self_clarity, FURTHEST));
    float noise = dio_noise(dio_pixel());
    vec3 sun = vec3(0.0);
    for (int tap = 0; tap < SHADOW_TAPS; ++tap) {
        // Where its light came in, before ripples gathered it into a net too fine for these taps.
        vec3 point = ray.start + reach * ((float(tap) + noise) / float(SHADOW_TAPS));
        sun += dio_sunlight_at(point + dio_sun_direction * (max(self_ceiling - point.y, 0.0) /
                                                            max(dio_sun_direction.y, 0.2)));
    }
    float shafts = 0.0;
    for (int tap = 0; tap < TAPS; ++tap)
        shafts += self_shaft(ray.start + reach * ((float(tap) + noise) / float(TAPS)));
    return sun * (shafts / float(TAPS * SHADOW_TAPS));
#else
    return dio_sun_color;
#endif
}

// The colour of endless water, which is brightest towards the surface and the sun.
vec3 self_murk(vec3 direction, float depth, vec3 sun) {
    vec3 daylight = dio_ambient + sun * max(dio_sun_direction.y, 0.0);
    float sunward = max(dot(direction, dio_sun_direction), 0.0);
    float seeming_depth = 0.4 * depth + self_clarity * 0.3 * (1.0 - direction.y);
    return self_body_color(seeming_depth) * daylight * (1.3 + 0.9 * sunward * sunward) *
           self_transmittance(0.2 * depth);
}

vec3 self_murk(vec3 direction, float depth) {
    return self_murk(direction, depth, dio_sun_color);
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
#if self_AWASH && defined(DIO_VIEW_MAIN)
    float freeboard = self_freeboard(ray.direction);
    if (freeboard > 0.0) metres = 0.0;
#ifdef DIO_FRAGMENT
    // Water climbs the glass in a thin, dark line.
    dio_add_air(air, vec3(0.35 + 0.65 * smoothstep(0.0, 0.015, abs(freeboard))), vec3(0.0));
#endif
#endif
    float end_depth = max(depth - ray.direction.y * metres, 0.0);
    vec3 through = self_transmittance(THINNING * metres);
    // Daylight has also come down through the water to what is seen.
    dio_add_air(air, through * self_transmittance(0.5 * THINNING * end_depth),
                self_murk(ray.direction, max(depth, 0.0), self_sun_along(ray, metres)) *
                    (1.0 - through.b));
}
