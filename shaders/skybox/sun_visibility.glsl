// The shadows of clouds.
#include "cloud_map.glsl"
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

uniform float self_cloud_shadows;

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    const float WIDEST_AT = 0.12; // of the layer's depth
    const float PENUMBRA = 90.0;  // metres

    // Where the way to the sun meets the widest part of the clouds, or leaves a point among them.
    float height = surface.position.y - self_deck.x;
    float met_at = max(WIDEST_AT * self_deck.y, height + 0.1 * self_deck.y);
    vec2 slant = dio_sun_direction.xz / max(dio_sun_direction.y, 0.1);
    vec2 place = self_cloud_origin + surface.position.xz + slant * (met_at - height);
    float inside = self_heap(vec3(place.x, met_at, place.y)) + 0.5 * PENUMBRA;
    // A low sun shines in under the layer.
    float strength = self_cloud_shadows * smoothstep(0.1, 0.4, dio_sun_direction.y);
    visibility *= 1.0 - strength * smoothstep(0.0, PENUMBRA, inside);
}
