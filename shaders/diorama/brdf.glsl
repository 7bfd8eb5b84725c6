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
