// The sky as surfaces mirror it, and as fog takes its colour.
#include "surroundings.glsl"
#include <diorama/sky.glsl>

vec3 self_plain(vec3 direction, float roughness) {
#if self_SOURCE == self_IMAGE
    float blur = smoothstep(0.05, 0.5, roughness);
#else
    float blur = roughness * roughness; // this sky is smooth already
#endif
    return mix(self_under_clouds(self_sky(direction), direction), self_diffuse(direction), blur);
}

void self_sky_color(inout vec3 color, DioGlance glance) {
    if (self_SOURCE == self_FLAT || glance.is_plain)
        color = self_plain(glance.direction, glance.roughness);
    else
        color = self_mirrored(glance.direction, glance.roughness);
}
