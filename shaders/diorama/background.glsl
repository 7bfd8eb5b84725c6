// For a full-screen pass in the sky stage: says what is seen where nothing else is.
#include "air.glsl"
#include "color.glsl"

in vec4 dio_far_point;
layout(location = 0) out vec4 dio_color;

// The direction in which this fragment looks.
vec3 dio_sky_direction() {
    return dio_is_parallel ? dio_forward : normalize(dio_far_point.xyz - dio_eye * dio_far_point.w);
}

// Draws the sky's radiance, behind the air.
void dio_output_sky(vec3 color) {
    vec3 eye = dio_is_parallel ? dio_far_point.xyz - dio_sight(dio_far_point.xyz) : dio_eye;
    DioAir air = dio_air_along(eye, dio_sky_direction(), dio_far, true);
    dio_color = vec4(dio_storable(dio_through(air, color)), 1.0);
}
