// A user's picture of the land, sharpened by a tiled detail map.
#include "cliff.glsl"
#include <diorama/color.glsl>
#include <diorama/surface.glsl>

uniform sampler2D self_map;
uniform sampler2D self_detail;
uniform vec4 self_map_place; // the camera's place on the map, and the map's share of a metre
uniform vec2 self_detail_origin;
uniform float self_detail_size;

vec3 mapped_color(vec3 position) {
    vec3 color =
        texture(self_map, self_map_place.xy + position.xz * self_map_place.zw, dio_texture_bias)
            .rgb;
    vec3 detail =
        texture(self_detail, self_detail_origin + position.xz / self_detail_size, dio_texture_bias)
            .rgb;
    return dio_from_srgb(clamp(color + detail - 0.5, 0.0, 1.0));
}

// A picture from above is stretched down a cliff, so the rock's own relief is laid over it there.
void roughen_cliffs(inout DioSurface surface, float rock, float range) {
    Face face = face_at(dio_tiled(surface.position), surface.normal, range, 0.0);
    Cliff cliff = cliff_on(face, surface.normal, pattern_at(face.stones));
    float strength = 0.8 * smoothstep(0.5, 1.0, rock);
    surface.albedo *= mix(1.0, cliff.shade, strength);
    surface.normal += cliff.tilt * strength;
}
