#include "sky_maps.glsl"
#include <diorama/surface.glsl>

void self_sky_light(inout vec3 radiance, DioSurface lit) {
    radiance = textureLod(self_sky_glow, self_sky_place(lit.normal), 0.0).rgb;
}
