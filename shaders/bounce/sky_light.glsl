#include "probes.glsl"

void self_sky_light(inout vec3 light, DioSurface surface) {
    self_find(surface);
    // Leaves are too fine for the probes, and have been shaded by their own crown already.
    float trust = (surface.kind & DIO_KIND_FOLIAGE) != 0u ? 0.7 : 1.0;
    light = self_with_sky(light, self_found.light * trust, self_found.presence * trust);
    // Occlusion from the picture has seen much the same corners, and guessed at the light in them.
    float regained = surface.hemmed * self_found.fineness;
    light *= (1.0 + regained / max(surface.occlusion, 0.05)) *
             max(1.0 - surface.albedo * surface.hemmed, 0.05) /
             max(1.0 - surface.albedo * (surface.hemmed - regained), 0.05);
}
