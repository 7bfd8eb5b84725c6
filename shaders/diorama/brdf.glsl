// How a surface answers one light: Lambert, under microfacets and any layers.
#include "layers.glsl"

// Light that leaves a surface towards the eye. `diffuse` is yet to be multiplied by the albedo.
struct DioLight {
    vec3 diffuse;
    vec3 specular;
    vec3 layers; // from the clear coat and the sheen
};

// Diffuse light alone, to add lights to.
DioLight dio_light(vec3 diffuse) {
    return DioLight(diffuse, vec3(0.0), vec3(0.0));
}

#ifdef DIO_IN_AIR
// In a program that defines this, a surface is a point chosen at random on a stretch of misty air.
// `diffuse` is then the radiance that the air would have if it were opaque.
vec3 dio_air_start = vec3(0.0);
vec3 dio_air_end = vec3(0.0);
float dio_air_asymmetry = 0.0; // the mean cosine by which it turns light

void dio_add_light(inout DioLight light, DioSurface surface, vec3 to_eye, vec3 to_light,
                   vec3 color) {
    // Pi times Henyey and Greenstein's phase function.
    float g = dio_air_asymmetry;
    float root = inversesqrt(1.0 + g * g + 2.0 * g * dot(to_eye, to_light));
    light.diffuse += color * (0.25 * (1.0 - g * g) * root * root * root);
}
#else
// `color` is the radiance of white matte that faces the light. Both vectors have unit length.
void dio_add_light(inout DioLight light, DioSurface surface, vec3 to_eye, vec3 to_light,
                   vec3 color) {
    float facing = dot(surface.normal, to_light);

    // Thin things pass light on, most of it in the direction that it was already going.
    float onward = max(-dot(to_eye, to_light), 0.0);
    float through = 0.5 * max(-facing, 0.0) + onward * onward * onward * onward;
    light.diffuse += color * (max(facing, 0.0) + surface.translucency * through);
    light.specular += color * dio_highlight(surface, to_eye, to_light);
#if defined(DIO_COAT) || defined(DIO_SHEEN)
    light.layers += color * dio_layer_highlights(surface, to_eye, to_light);
#endif
}
#endif
