// A surface in 128 bits, as the opaque stage leaves it to be lit. Colours are stored as square
// roots, which spends their bits much as sRGB does.
//
//   x  albedo 8 8 8, occlusion 8
//   y  normal 12 12, roughness 8
//   z  specular 7 7 7, fertility (of ground) or grazing 3, kind 4, translucency 4
//   w  emission 9 9 9 5
#include "packing.glsl"
#include <diorama/surface.glsl>

// In place of a roughness: the emission is the finished colour.
const uint DIO_FINISHED = 255u;

bool dio_is_finished(uvec4 bits) {
    return bits.y >> 24 == DIO_FINISHED;
}

uint dio_quantise(float share, float steps) {
    return uint(int(clamp(share, 0.0, 1.0) * steps + 0.5));
}

uvec4 dio_pack_surface(DioSurface surface, bool is_finished) {
    uint roughness = is_finished ? DIO_FINISHED : dio_quantise(surface.roughness, 254.0);
    uvec3 specular = uvec3(ivec3(sqrt(clamp(surface.specular, 0.0, 1.0)) * 127.0 + 0.5));
    // A grazing reflectance of 0 reads as none given.
    float trait = (surface.kind & DIO_KIND_GROUND) != 0u ? dio_fertility(surface)
                                                         : sqrt(max(surface.grazing, 0.0));
    uint traits = dio_quantise(trait, 7.0) | (surface.kind & 15u) << 3 |
                  dio_quantise(surface.translucency, 15.0) << 7;
    return uvec4(packUnorm4x8(vec4(sqrt(max(surface.albedo, 0.0)), surface.occlusion)),
                 dio_pack_normal(surface.normal) | roughness << 24,
                 specular.r | specular.g << 7 | specular.b << 14 | traits << 21,
                 dio_pack_radiance(surface.emission));
}

DioSurface dio_unpack_surface(uvec4 bits, vec3 position) {
    vec4 albedo = unpackUnorm4x8(bits.x);
    vec3 specular = vec3(ivec3(uvec3(bits.z, bits.z >> 7, bits.z >> 14) & 127u)) * (1.0 / 127.0);
    DioSurface surface =
        dio_surface_at(position, dio_unpack_normal(bits.y), albedo.rgb * albedo.rgb);
    surface.occlusion = albedo.a;
    surface.roughness = float(bits.y >> 24) * (1.0 / 254.0);
    surface.specular = specular * specular;
    surface.kind = bits.z >> 24 & 15u;
    float trait = float(int(bits.z >> 21 & 7u)) * (1.0 / 7.0);
    bool is_ground = (surface.kind & DIO_KIND_GROUND) != 0u;
    surface.fertility = is_ground ? trait : 0.0;
    surface.grazing = is_ground || trait == 0.0 ? -1.0 : trait * trait;
    surface.translucency = float(bits.z >> 28) * (1.0 / 15.0);
    surface.emission = dio_unpack_radiance(bits.w);
    return surface;
}
