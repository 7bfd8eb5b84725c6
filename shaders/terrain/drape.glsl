// Where a point of the land is in its picture; see color_map.hpp.

uniform vec4 self_map_place; // the camera's place on the land, and the land's share of a metre
uniform sampler2D self_map_points;

vec2 map_uv_at(vec3 position) {
    vec2 place = self_map_place.xy + position.xz * self_map_place.zw;
#if self_DRAPED
    // A texture's own filter may have only 8 bits to blend with.
    ivec2 last = textureSize(self_map_points, 0) - 1;
    place *= vec2(last);
    ivec2 cell = clamp(ivec2(place), ivec2(0), last - 1);
    place -= vec2(cell);
    return mix(mix(texelFetch(self_map_points, cell, 0).xy,
                   texelFetch(self_map_points, cell + ivec2(1, 0), 0).xy, place.x),
               mix(texelFetch(self_map_points, cell + ivec2(0, 1), 0).xy,
                   texelFetch(self_map_points, cell + 1, 0).xy, place.x),
               place.y);
#else
    return place;
#endif
}
