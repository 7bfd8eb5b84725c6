// The layers of texture that scroll over the water. Hooks include this too.
#include <diorama/frame.glsl>

// Each layer is:
//   xy  how many tiles its x axis crosses in DIO_TILE metres east and south. Whole numbers leave no
//       seam, and no two are simply related, so their sum repeats only after DIO_TILE.
//   z   the tiles that it scrolls in a second
//   w   how many times self_drift it is carried by the wind, again a whole number
const vec4 self_VAST = vec4(7, -5, 0.006, 12);
const vec4 self_BROAD = vec4(37, -33, 0.013, 8);
const vec4 self_MIDDLING = vec4(173, 34, 0.018, 5);
const vec4 self_FINE = vec4(-196, 643, 0.031, 2);
const vec4 self_GUSTS = vec4(1, -3, 0.0, 30);
const vec4 self_FOAM = vec4(527, -192, 0.005, 1);
const vec4 self_CAUSTICS = vec4(223, -347, 0.026, 0);
const vec4 self_SHAFTS = vec4(29, -43, 0.005, 0);
const vec4 self_CROSSING_CAUSTICS = vec4(-449, 251, 0.027, 0);

uniform vec2 self_drift;         // a small share of how far the air has moved, wrapped to DIO_TILE
uniform sampler2D self_patterns; // foam, caustics, gusts
uniform float self_ripple_strength;

// The mipmap level at which a texel of a layer is `metres` wide.
float self_level(sampler2D map, vec4 layer, float metres) {
    return dio_rough_log2(metres * float(textureSize(map, 0).x) * (length(layer.xy) / DIO_TILE));
}

vec2 self_layer_uv(vec4 layer, vec2 point) {
    vec2 carried = point + (dio_tiled_origin.xz - layer.w * self_drift);
    vec2 along = layer.xy / DIO_TILE;
    return vec2(dot(along, carried) - layer.z * dio_time,
                along.x * carried.y - along.y * carried.x);
}
