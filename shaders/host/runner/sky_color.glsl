#include "sky_maps.glsl"
#include <diorama/sky.glsl>

void self_sky_color(inout vec3 radiance, DioGlance glance) {
    vec2 place = self_sky_place(glance.direction);
    radiance =
        mix(textureLod(self_sky_map, place, 0.0).rgb, textureLod(self_sky_glow, place, 0.0).rgb,
            smoothstep(0.1, 0.7, glance.roughness));
}
