// Textures of all of a real land; see overview.hpp.

uniform vec4 self_bounds;         // the land's lowest x and z, then its highest
uniform vec4 self_overview_place; // the camera's place on it, and its share of a metre
uniform float self_overview_spacing;
uniform sampler2D self_overview_heights;

vec2 self_overview_uv(vec3 position) {
    return self_overview_place.xy + position.xz * self_overview_place.zw;
}

bool self_is_on_overview(vec2 uv) {
    return all(lessThan(abs(uv - 0.5), vec2(0.5)));
}
