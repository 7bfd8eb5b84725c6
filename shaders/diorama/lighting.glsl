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
// Changes what a surface mirrors in a direction, which starts as the sky. The `sky_light` hooks
// have just run for the same surface.
#pragma hook reflection(inout vec3 color, DioSurface surface, vec3 direction)

vec3 dio_to_eye(vec3 position) {
    vec3 offset = -dio_sight(position);
    return offset * inversesqrt(max(dot(offset, offset), 1e-10));
}

// The sun's colour as it arrives at a surface.
vec3 dio_sunlight(DioSurface surface) {
    vec3 visibility = vec3(1.0);
    dio_hook_sun_visibility(visibility, surface);
    return dio_sun_color * visibility;
}

// The same at a point in the air.
vec3 dio_sunlight_at(vec3 position) {
    return dio_sunlight(dio_surface_at(position, dio_sun_direction, vec3(0.0)));
}

// The sun, the lamps and the sky's diffuse light: all but the mirror image of the surroundings.
DioLight dio_gather_light(DioSurface surface, vec3 to_eye, vec3 sky_light) {
    // Thin things get some of the sky's light through their other face, and in a corner it goes to
    // and fro.
    DioLight light =
        dio_light(sky_light * (surface.occlusion * (1.0 + 0.45 * surface.translucency)) /
                  max(1.0 - surface.albedo * surface.hemmed, 0.05));
    dio_add_light(light, surface, to_eye, dio_sun_direction, dio_sunlight(surface));
    dio_hook_local_lights(light, surface, to_eye);
    return light;
}

DioLight dio_gather_light(DioSurface surface, vec3 to_eye) {
    return dio_gather_light(surface, to_eye, dio_sky_light(surface));
}

// The surroundings, mirrored in a surface.
vec3 dio_sky_reflection(DioSurface surface, vec3 to_eye, vec3 sky_light) {
    // A wide lobe leans from the mirror's direction towards the normal (Lagarde and de Rousiers
    // 2014).
    float alpha = surface.roughness * surface.roughness;
    float lean = (1.0 - alpha) * (sqrt(max(1.0 - alpha, 0.0)) + alpha);
    vec3 direction = normalize(mix(surface.normal, reflect(-to_eye, surface.normal), lean));
    vec3 sky = dio_sky_color(surface.position, direction, surface.roughness);
    vec3 neighbour = sky_light * mix(surface.albedo, vec3(1.0), surface.specular);
    vec3 color = mix(neighbour, sky, surface.outlook) * surface.occlusion;
    dio_hook_reflection(color, surface, direction);
    return color * dio_mirroring(surface, to_eye).total;
}

vec3 dio_sky_reflection(DioSurface surface, vec3 to_eye) {
    return dio_sky_reflection(surface, to_eye, dio_sky_light(surface));
}

// Lights a surface's layers, and leaves a plain surface that looks the same: dimmed by them, with
// their light as its emission. So nothing has to store them, and a scene without any pays nothing.
void dio_flatten_layers(inout DioSurface surface) {
#if defined(DIO_COAT) || defined(DIO_SHEEN)
    vec3 to_eye = dio_to_eye(surface.position);
    float through = dio_under_coat(surface, to_eye);
    surface.emission = surface.emission * through + dio_gather_light(surface, to_eye).layers;
#ifdef DIO_COAT
    surface.emission += dio_sky_reflection(dio_coat_of(surface), to_eye);
#endif
#ifdef DIO_SHEEN
    vec3 fuzz = surface.sheen * dio_sheen_total(surface, to_eye);
    surface.emission += dio_sky_light(surface) * fuzz * (surface.occlusion * through);
    through *= 1.0 - max(fuzz.r, max(fuzz.g, fuzz.b));
#endif
    vec3 returned = mix(surface.albedo, vec3(1.0), dio_mirroring(surface, to_eye).total) * through;
    // The grazing reflectance is stored in sevenths of its root. The albedo makes up for that.
    float stored = max(round(7.0 * sqrt(dio_grazing_of(surface) * through)), 1.0) / 7.0;
    surface.grazing = stored * stored;
    surface.specular *= through;
    vec3 mirrored = dio_mirroring(surface, to_eye).total;
    surface.albedo = clamp((returned - mirrored) / max(1.0 - mirrored, 1e-3), 0.0, 1.0);
#endif
}

// The finished colour of a surface, premultiplied by its opacity: hooks, light and air. Highlights
// and emission do not fade with opacity, as on glass.
vec3 dio_shade(DioSurface surface) {
    dio_flatten_layers(surface);
    dio_hook_surface(surface);
    vec3 to_eye = dio_to_eye(surface.position);
    vec3 sky_light = dio_sky_light(surface);
    DioLight light = dio_gather_light(surface, to_eye, sky_light);
    // What is mirrored does not get in to be scattered.
    vec3 scattered = surface.albedo * (1.0 - dio_mirroring(surface, to_eye).total);
    vec3 color = light.diffuse * scattered * surface.opacity + light.specular +
                 dio_sky_reflection(surface, to_eye, sky_light) + surface.emission;
    DioAir air = dio_air(surface.position);
    return color * air.transmittance + air.glow * surface.opacity;
}
