// A user's picture of the land, sharpened by a tiled detail map.
#include "cliff.glsl"
#include <diorama/color.glsl>
#include <diorama/surface.glsl>

uniform sampler2D self_map;
uniform sampler2D self_detail;

uniform vec2 self_detail_origin;
uniform float self_detail_size;

// Linear, and how much of the land it hides.
vec4 mapped_color(vec3 position, vec2 uv) {
#if self_DRAPED
    vec4 color = texture(self_map, uv, dio_texture_bias - 0.5);
    // Its holes are black, and filtering has blended them in.
    color.rgb /= max(color.a, 0.01);
    color.a *= float(uv == clamp(uv, 0.0, 1.0));
#else
    vec4 color = vec4(texture(self_map, uv, dio_texture_bias).rgb, 1.0);
#endif
    vec3 detail =
        texture(self_detail, self_detail_origin + position.xz / self_detail_size, dio_texture_bias)
            .rgb;
    return vec4(dio_from_srgb(clamp(color.rgb + detail - 0.5, 0.0, 1.0)), color.a);
}

// A picture from above is stretched down a cliff, so the rock's own relief is laid over it there.
void roughen_cliffs(inout DioSurface surface, float rock, float range) {
    Face face = face_at(dio_tiled(surface.position), surface.normal, range, 0.0);
    Cliff cliff = cliff_on(face, surface.normal, pattern_at(face.stones));
    float strength = 0.8 * smoothstep(0.5, 1.0, rock);
    surface.albedo *= mix(1.0, cliff.shade, strength);
    surface.normal += cliff.tilt * strength;
}
