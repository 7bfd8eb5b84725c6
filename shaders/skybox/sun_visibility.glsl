// The shadows of clouds.
#include "cloud_map.glsl"
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

uniform float self_cloud_shadows;

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    const float WIDEST_AT = 150.0; // metres above a cloud's base
    const float PENUMBRA = 90.0;   // metres

    float climb = self_cloud_base + WIDEST_AT - surface.position.y;
    vec2 slant = dio_sun_direction.xz / max(dio_sun_direction.y, 0.1);
    float inside = self_cloud_plan(self_cloud_origin + surface.position.xz + slant * climb);
    // A low sun shines in under the layer.
    float strength = self_cloud_shadows * smoothstep(0.1, 0.4, dio_sun_direction.y);
    // From far above them, the clouds are not where their shadows are.
    strength *= 1.0 - smoothstep(6000.0, 12000.0, dio_origin.y);
    visibility *= 1.0 - strength * smoothstep(0.0, PENUMBRA, inside);
}
