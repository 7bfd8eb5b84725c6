// The glitter of snow or frost.
#include "frame.glsl"
#include "random.glsl"
#include "surface.glsl"

// Turns a few specks of a surface, each about two pixels wide and fixed to the world, into crystals
// that happen to mirror the sun. `amount` is from 0 to 1. Shadows put them out.
void dio_add_sparkle(inout DioSurface surface, float amount) {
#if defined(DIO_VIEW_MAIN) && !defined(DIO_DATA) && DIO_QUALITY > DIO_QUALITY_LOW
    const float REACH = 60.0; // metres
    float range = dio_range(surface.position);
    float size = exp2(ceil(dio_rough_log2(1.6 * range / dio_lod_pixels)));
    vec3 to_eye = -normalize(dio_sight(surface.position));
    ivec3 speck = ivec3(floor(dio_tiled(surface.position) / size));
    vec4 dice = unpackUnorm4x8(dio_hash(dio_hash(uint(speck.y + speck.x * 7919)) + uint(speck.z)));
    // Each flashes over a narrow range of views.
    float facing = fract(dice.x + dot(to_eye, 4.0 * dice.yzw));
    if (facing >= 0.006 * amount * (1.0 - range / REACH)) return;
    surface.normal = normalize(to_eye + dio_sun_direction + 1e-4);
    surface.specular = vec3(0.1 + 0.2 * dice.y);
    surface.roughness = 0.4;
#endif
}
