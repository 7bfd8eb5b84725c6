// Places one vertex of a tile; see Vertex in triangulation.hpp and Placement in quadtree.hpp.
#include <diorama/history.glsl>
#include <diorama/vertex.glsl>

#include "drape.glsl"
#include "morph.glsl"
#include "overview.glsl"

uniform vec3 self_eye; // what detail is measured from

layout(location = 0) in vec2 heights; // its own, and its parent's
layout(location = 1) in vec3 bytes;   // x, z, hem
layout(location = 2) in vec4 square;  // corner, size
layout(location = 3) in vec4 family;  // slots, place in the parent
layout(location = 4) in vec2 ranges;  // handover, skirt

#ifndef DIO_VIEW_DEPTH
out vec3 position;
out vec4 tile_uv;    // in the tile, then in its parent
flat out vec3 tiles; // their slots, and one over the handover distance
#if self_MAPPED
out vec2 map_uv;
#endif
#if self_REAL
flat out float tile_spacing;
#endif
#endif

const float LAST_SAMPLE = 64.0;
// Skirts hang askew, or an eye that is right over a tile's border would see them edge on.
const vec3 SKIRT = vec3(0.07, -1.0, 0.05);

void main() {
    vec3 grid = round(bytes * 255.0);
    vec2 unbounded = square.xz + grid.xy * (square.w / LAST_SAMPLE);
    vec3 point = vec3(unbounded.x, square.y + heights.x, unbounded.y);
    float morph = morph_at(distance(point, self_eye) / ranges.x);
    float unmorphing = morph_at(distance(point, dio_previous_eye) / ranges.x) - morph;
    point.y += (heights.y - heights.x) * morph;

    // Vertices past a cut edge gather on it, and need no skirt there.
    point.xz = clamp(unbounded, self_bounds.xy, self_bounds.zw);
    if (all(notEqual(point.xzxz, self_bounds))) point += grid.z * ranges.y * SKIRT;
    dio_project(point, point + vec3(0.0, (heights.y - heights.x) * unmorphing, 0.0));

#ifndef DIO_VIEW_DEPTH
    position = point;
    vec2 place = grid.xy / LAST_SAMPLE + (point.xz - unbounded) / square.w;
    tile_uv = (vec4(place, (place + family.zw) / 2.0) * LAST_SAMPLE + 0.5) / (LAST_SAMPLE + 1.0);
    tiles = vec3(family.xy, 1.0 / ranges.x);
#if self_MAPPED
    map_uv = map_uv_at(point);
#endif
#if self_REAL
    tile_spacing = square.w / LAST_SAMPLE;
#endif
#endif
}
