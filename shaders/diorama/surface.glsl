// What a surface is.
#include "color.glsl"

// Bits of DioSurface.kind, which tell hooks what they are looking at. Other bits must be 0.
const uint DIO_KIND_GROUND = 1u;
const uint DIO_KIND_FOLIAGE = 2u;
const uint DIO_KIND_LIQUID = 4u;
// It is thin, and may lie apart from what it draws in a depth view, as a sheet that flutters or is
// simplified there does. Foliage is taken to be loose too.
const uint DIO_KIND_LOOSE = 8u;
// Set by the `surface` hook of a body of water, for the hooks after it.
const uint DIO_KIND_SUBMERGED = 16u;

// Numbers of the `class` layer, in which the sky is 0.
const uint DIO_CATEGORY_GROUND = 1u;
const uint DIO_CATEGORY_WATER = 2u;
const uint DIO_CATEGORY_GRASS = 3u;
const uint DIO_CATEGORY_TREE = 4u;
const uint DIO_CATEGORY_OBJECT = 5u;

// The opaque stage stores a surface before hooks see it: colours in 7 or 8 bits from 0 to 1, and an
// opacity of 1. Its object is stored only if a hook's own file says ".object".
struct DioSurface {
    vec3 position;
    vec3 normal;        // unit length, on the side that the eye sees
    vec3 albedo;        // linear, 0 to 1
    vec3 specular;      // reflectance at normal incidence; 0 is fully matte
    float roughness;    // 0 polished to 1 matte
    vec3 emission;      // radiance
    float opacity;      // blended in the transparent stage; see DIO_CUTOUT in fragment.glsl
    float translucency; // how much light from behind comes through, as in a leaf
    float occlusion;    // the share of the sky's light that arrives
    uint kind;
    uint object;     // tells a plugin's objects apart in the `id` layer
    float fertility; // of ground, as in the `ground` service; hooks ask dio_fertility()

    float grazing; // reflectance along the surface; if negative, it follows from `specular`

    // Found as opaque surfaces are lit. Its neighbours are taken to be like itself.
    float hemmed;  // the share of the sky that they hide, and partly make up for
    float outlook; // the share of its reflection that gets past them

    // Layers over it, in a program that defines DIO_COAT or DIO_SHEEN. Hooks see them as emission.
    float coat; // how much clear varnish there is, from 0 to 1
    float coat_roughness;
    vec3 coat_normal;
    vec3 sheen; // the colour of a cloth's fuzz
    float sheen_roughness;

    // For history; hooks see neither.
    vec3 motion; // to where what it shows was a frame ago, beyond what its vertices have said
    float restlessness; // how far its look changes in a frame in ways that no motion tells, to 1

    // For the data layers alone.
    uint category; // a DIO_CATEGORY_, or 0 to go by `kind`
    uint copy;     // from 1 to 2^22, for one of an object's many copies
};

// A plain, dull surface to start from. The normal has unit length.
DioSurface dio_surface_at(vec3 position, vec3 normal, vec3 albedo) {
    return DioSurface(position, normal, albedo, vec3(0.02), 0.8, vec3(0.0), 1.0, 0.0, 1.0, 0u, 0u,
                      -1.0, -1.0, 0.0, 1.0, 0.0, 0.0, normal, vec3(0.0), 0.5, vec3(0.0), 0.0, 0u,
                      0u);
}

// Makes a surface partly or wholly a metal of its albedo's colour.
void dio_make_metal(inout DioSurface surface, float metallic) {
    vec3 scattered = surface.albedo * (1.0 - surface.specular) * (1.0 - metallic);
    surface.specular = mix(surface.specular, surface.albedo, metallic);
    // Shading takes from the albedo all that is mirrored, the metal's share too.
    surface.albedo = scattered / max(1.0 - surface.specular, 1e-4);
    if (surface.grazing >= 0.0) surface.grazing = mix(surface.grazing, 1.0, metallic);
}

// How far a surface is meadow, from 0 to 1. Ground that does not say is judged by its colour.
float dio_fertility(DioSurface surface) {
    if ((surface.kind & DIO_KIND_GROUND) == 0u) return 0.0;
    return surface.fertility >= 0.0 ? surface.fertility : dio_greenness(surface.albedo);
}
