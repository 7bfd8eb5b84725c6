// A material's values at this fragment; see plugins/models/material.hpp.
#include <diorama/surface.glsl>
#ifdef MAPS
#include "maps.glsl"
#endif

uniform vec4 self_color; // and opacity
uniform vec4 self_gloss; // reflectance and roughness
uniform vec3 self_emission;
uniform float self_metallic;
uniform float self_specular_strength;
uniform vec2 self_bump_strengths; // of the surface and of its coat
uniform vec2 self_coat;           // and its roughness
uniform vec4 self_sheen;          // and its roughness

vec4 base_color() {
#ifdef COLOR_MAP
    return self_color * vec4(color_in(COLOR_MAP), texel_of(COLOR_MAP).a);
#else
    return self_color;
#endif
}

// `own` is the scene's roughness and metalness for this copy.
void add_gloss(inout DioSurface surface, vec2 own) {
    surface.specular = self_gloss.rgb;
#ifdef SPECULAR_MAP
    surface.specular *= color_in(SPECULAR_MAP);
#endif
    surface.specular = min(surface.specular, 1.0);

#ifdef SPECULAR_STRENGTH
    surface.grazing = self_specular_strength;
#ifdef SPECULAR_STRENGTH_MAP
    surface.grazing *= value_in(SPECULAR_STRENGTH_MAP, SPECULAR_STRENGTH_CHANNEL);
#endif
    surface.specular *= surface.grazing;
#endif

    surface.roughness = self_gloss.a * own.x;
#ifdef ROUGHNESS_MAP
    surface.roughness = min(surface.roughness * value_in(ROUGHNESS_MAP, ROUGHNESS_CHANNEL), 1.0);
#endif
#ifdef SHININESS_MAP
    // It scales Blinn and Phong's exponent, which is 2 / roughness^4 - 2.
    float fourth = pow(surface.roughness, 4.0);
    surface.roughness /= pow(mix(value_in(SHININESS_MAP, SHININESS_CHANNEL), 1.0, fourth), 0.25);
#endif

#ifdef METAL
    float metallic = self_metallic * own.y;
#ifdef METALLIC_MAP
    metallic = min(metallic * value_in(METALLIC_MAP, METALLIC_CHANNEL), 1.0);
#endif
    dio_make_metal(surface, metallic);
#endif
}

void add_layers(inout DioSurface surface) {
    surface.coat = self_coat.x;
    surface.coat_roughness = self_coat.y;
    surface.sheen = self_sheen.rgb;
    surface.sheen_roughness = self_sheen.a;
#ifdef COAT_MAP
    surface.coat *= value_in(COAT_MAP, COAT_CHANNEL);
#endif
#ifdef COAT_ROUGHNESS_MAP
    surface.coat_roughness *= value_in(COAT_ROUGHNESS_MAP, COAT_ROUGHNESS_CHANNEL);
#endif
#ifdef SHEEN_MAP
    surface.sheen *= color_in(SHEEN_MAP);
#endif
#ifdef SHEEN_ROUGHNESS_MAP
    surface.sheen_roughness *= value_in(SHEEN_ROUGHNESS_MAP, SHEEN_ROUGHNESS_CHANNEL);
#endif
}

void add_relief(inout DioSurface surface) {
#ifdef OCCLUSION_MAP
    // A crevice gets back some of the light that it hides, in its own colour.
    float open = min(value_in(OCCLUSION_MAP, OCCLUSION_CHANNEL), 1.0);
    vec3 returned = 1.0 / max(1.0 - surface.albedo * (1.0 - open), 1e-3);
    float most = max(returned.r, max(returned.g, returned.b));
    surface.occlusion = open * most;
    surface.albedo *= returned / most;
#endif
#ifdef BUMP_MAP
    vec3 plain = surface.normal;
    surface.normal = bumped(BUMP_MAP, self_bump_strengths.x, plain, surface.position);
    // Part of the sky that a slope faces lies behind the surface that it is on.
    surface.occlusion *= 0.5 + 0.5 * dot(surface.normal, plain);
#endif
#ifdef COAT_BUMP_MAP
    surface.coat_normal =
        bumped(COAT_BUMP_MAP, self_bump_strengths.y, surface.coat_normal, surface.position);
#endif
}

vec3 emission() {
#ifdef EMISSION_MAP
    return self_emission * color_in(EMISSION_MAP);
#else
    return self_emission;
#endif
}
