// What may lie over a surface, as glTF defines them: a cloth's sheen, and above that a clear coat.
#include "microfacets.glsl"

// The varnish as a surface of its own.
DioSurface dio_coat_of(DioSurface surface) {
    surface.normal = surface.coat_normal;
    surface.roughness = surface.coat_roughness;
    surface.specular = vec3(0.04 * surface.coat);
    surface.grazing = surface.coat;
    return surface;
}

// The share of the light that gets through it.
float dio_under_coat(DioSurface surface, vec3 to_eye) {
#ifdef DIO_COAT
    return 1.0 - dio_mirroring(dio_coat_of(surface), to_eye).total.r;
#else
    return 1.0;
#endif
}

const float DIO_SMOOTHEST_SHEEN = 0.15; // finer fuzz shows only at the very outline

// Estevez and Kulla's distribution (2017), with Neubelt and Pettineo's visibility (2013).
float dio_sheen_lobe(DioSurface surface, vec3 to_eye, vec3 to_light) {
    float roughness = max(surface.sheen_roughness, DIO_SMOOTHEST_SHEEN);
    float power = 1.0 / (roughness * roughness);
    float normal_halfway = dot(surface.normal, dio_halfway(to_eye, to_light));
    float distribution =
        (1.0 + 0.5 * power) * pow(max(1.0 - normal_halfway * normal_halfway, 1e-6), 0.5 * power);
    float normal_light = max(dot(surface.normal, to_light), 0.0);
    float normal_eye = max(dot(surface.normal, to_eye), 0.01);
    return distribution * normal_light / (4.0 * mix(normal_light, 1.0, normal_eye));
}

// What that lobe reflects of light from all round: a fit to its logarithm, within 0.06.
float dio_sheen_total(DioSurface surface, vec3 to_eye) {
    const mat4 FIT =
        mat4(-2.8739, 24.5657, -65.2931, 52.1271, 13.9071, -180.3846, 445.1704, -348.7677, -21.1271,
             349.2381, -786.6213, 594.447, 10.0507, -190.4833, 256.5083, -160.9634);
    float fineness = 1.0 / (1.0 + 3.0 * clamp(surface.sheen_roughness, DIO_SMOOTHEST_SHEEN, 1.0));
    return min(exp(dio_bicubic(FIT, clamp(dot(surface.normal, to_eye), 0.0, 1.0), fineness)), 1.0);
}

vec3 dio_layer_highlights(DioSurface surface, vec3 to_eye, vec3 to_light) {
    vec3 sum = vec3(0.0);
#ifdef DIO_SHEEN
    sum += surface.sheen *
           (dio_sheen_lobe(surface, to_eye, to_light) * dio_under_coat(surface, to_eye));
#endif
#ifdef DIO_COAT
    sum += dio_highlight(dio_coat_of(surface), to_eye, to_light);
#endif
    return sum;
}
