// What lies between a surface and the eye: haze, fog, murky water.
#include "frame.glsl"

// The part of the line of sight that belongs to this view.
struct DioRay {
    vec3 start;     // the eye or, in a reflection, the point on the mirror
    vec3 direction; // unit length
    float distance; // from `start` to the surface; dio_far for the sky
    float before;   // metres from the eye to `start`, whose air the asking view applies
    bool is_sky;
};

// A colour seen through the air is color * transmittance + glow.
struct DioAir {
    vec3 transmittance;
    vec3 glow;
};

DioAir dio_clear_air() {
    return DioAir(vec3(1.0), vec3(0.0));
}

// Puts one more medium between the eye and what `air` holds so far.
void dio_add_air(inout DioAir air, vec3 transmittance, vec3 glow) {
    air.transmittance *= transmittance;
    air.glow = air.glow * transmittance + glow;
}

// Adds a medium with dio_add_air(). Higher priorities are nearer to the eye.
#pragma hook air(inout DioAir air, DioRay ray)

DioAir dio_air_along(vec3 eye, vec3 direction, float distance, bool is_sky) {
    float before = 0.0;
#ifdef DIO_VIEW_COLOR
    float eye_side = dot(dio_clip_plane, vec4(eye, 1.0));
    if (eye_side < 0.0)
        before = min(-eye_side / max(dot(dio_clip_plane.xyz, direction), 1e-5), distance);
#endif
    DioRay ray = DioRay(eye + direction * before, direction, is_sky ? distance : distance - before,
                        before, is_sky);
    DioAir air = dio_clear_air();
    dio_hook_air(air, ray);
    return air;
}

DioAir dio_air_along(vec3 direction, float distance, bool is_sky) {
    return dio_air_along(dio_eye, direction, distance, is_sky);
}

// The air in front of a point.
DioAir dio_air(vec3 position) {
    vec3 sight = dio_sight(position);
    float distance = max(length(sight), 1e-5);
    return dio_air_along(dio_is_parallel ? position - sight : dio_eye, sight / distance, distance,
                         false);
}

vec3 dio_through(DioAir air, vec3 color) {
    return color * air.transmittance + air.glow;
}
