// Makes fertile ground part of the meadow: dark between near blades, and glowing beyond the last.
#include "canopy.glsl"
#include <diorama/surface.glsl>

void self_surface(inout DioSurface surface) {
    vec3 color = surface.albedo;
    float turf = dio_fertility(surface) * float(self_is_in_field(surface.position.xz));
    float shade = self_root_shade(surface.position) * self_cover * turf;
    surface.albedo = self_shaded(mix(color, self_far_color(color, surface.position), turf), shade);
    surface.specular *= 1.0 - shade;
    surface.translucency = max(surface.translucency, self_FAR_TRANSLUCENCY * (turf - shade));
    surface.normal = normalize(mix(surface.normal, self_far_normal(surface.normal), turf));
}
