// Lights a surface with everything that the scene's plugins contribute. dio_output() does this by
// itself; these parts are for shaders that light per vertex, or mix in reflections of their own.
#include "air.glsl"
#include "brdf.glsl"
#include "sky.glsl"

// Changes a surface before it is lit: wetness, snow.
#pragma hook surface(inout DioSurface surface)
// Multiplies in how much of the sun reaches a surface: shadows, clouds, caustics.
#pragma hook sun_visibility(inout vec3 visibility, DioSurface surface)
// Adds lights other than the sun, each with dio_add_light().
#pragma hook local_lights(inout DioLight light, DioSurface surface, vec3 to_eye)

vec3 dio_to_eye(vec3 position) {
    vec3 offset = dio_eye - position;
    return offset * inversesqrt(max(dot(offset, offset), 1e-10));
}

// The sun's colour as it arrives at a surface.
vec3 dio_sunlight(DioSurface surface) {
    vec3 visibility = vec3(1.0);
    dio_hook_sun_visibility(visibility, surface);
    return dio_sun_color * visibility;
}

// The sun, the lamps and the sky's diffuse light: all but the mirror image of the surroundings.
DioLight dio_gather_light(DioSurface surface, vec3 to_eye) {
    // Thin things get some of the sky's light through their other face.
    DioLight light = dio_light(dio_sky_light(surface) *
                               (surface.occlusion * (1.0 + 0.45 * surface.translucency)));
    dio_add_light(light, surface, to_eye, dio_sun_direction, dio_sunlight(surface));
    dio_hook_local_lights(light, surface, to_eye);
    return light;
}

// The sky, mirrored in a surface. Rough surfaces lose their grazing sheen.
vec3 dio_sky_reflection(DioSurface surface, vec3 to_eye) {
    float gloss = 1.0 - surface.roughness;
    float f90 = dio_grazing_reflectance(surface.specular) * gloss * gloss;
    vec3 reflectance = dio_schlick(surface.specular, f90, dot(surface.normal, to_eye));
#if DIO_QUALITY > DIO_QUALITY_LOW
    vec3 sky = dio_sky_color(surface.position, reflect(-to_eye, surface.normal), surface.roughness);
#else
    vec3 sky = dio_ambient;
#endif
    return sky * reflectance * surface.occlusion;
}

// The finished colour of a surface, premultiplied by its opacity: hooks, light and air. Highlights
// and emission do not fade with opacity, as on glass.
vec3 dio_shade(DioSurface surface) {
    dio_hook_surface(surface);
    vec3 to_eye = dio_to_eye(surface.position);
    DioLight light = dio_gather_light(surface, to_eye);
    vec3 color = light.diffuse * surface.albedo * surface.opacity + light.specular +
                 dio_sky_reflection(surface, to_eye) + surface.emission;
    DioAir air = dio_air(surface.position);
    return color * air.transmittance + air.glow * surface.opacity;
}
