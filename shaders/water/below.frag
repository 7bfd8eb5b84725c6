// The surface from below: the world above in Snell's window, and the depths mirrored around it.
#include "murk.glsl"
#include "refraction.glsl"
#include "ripples.glsl"
#include <diorama/fragment.glsl>
#include <diorama/reflection.glsl>

void main() {
    Facet facet = water_facet(-1.0);
    vec3 to_eye = dio_to_eye(position);
    vec3 normal = facet.surface.normal;
    vec2 shift = on_screen(vec3(facet.bend.x, 0.0, facet.bend.y));

    // Beyond the critical angle no ray leaves: its cosine is 0, and everything is reflected.
    float cosine = dot(normal, to_eye);
    float leaving = sqrt(max(1.0 - self_INDEX * self_INDEX * (1.0 - cosine * cosine), 0.0));
    float mirrored = dio_schlick(vec3(WATER_F0), 1.0, leaving).r;

    vec3 depths = dio_has_reflection()
                      ? dio_reflection_at(dio_screen_uv() + shift * (0.4 * self_distortion))
                      : self_murk(reflect(-to_eye, normal), 0.0);
    // Facets that face the eye are lit through from above, even where they mirror.
    depths += self_murk(-normal, 0.0) * smoothstep(0.1, 0.75, cosine) * 0.7;

    Beyond straight = beyond_at(gl_FragCoord.xy, position);
    Beyond above = refracted(straight, shift * 0.3 * min(straight.distance, 1.0), position);
    vec3 outward = -self_INDEX * to_eye + (self_INDEX * cosine - leaving) * normal;
    const float SUN_SHARPNESS = 300.0;
    vec3 sun =
        dio_sun_color * 8.0 * exp(SUN_SHARPNESS * min(dot(outward, dio_sun_direction) - 1.0, 0.0));

    DioAir air = dio_air(position);
    vec3 window = color_of(above) + sun * air.transmittance;
    facet.surface.restlessness = 0.4;
    if (facet.is_absent) discard;
    dio_output_color(facet.surface, mix(window, dio_through(air, depths), mirrored));
}
