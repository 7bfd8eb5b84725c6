// The maps of a material; see MapSlot in plugins/models/material.hpp.

#include <diorama/frame.glsl>

const int COLOR = 0;
const int SPECULAR = 2;
const int SHININESS = 3;
const int EMISSION = 4;
const int BUMP = 5;
const int SLOTS = 6;

layout(binding = COLOR) uniform sampler2D color_map;
layout(binding = SPECULAR) uniform sampler2D specular_map;
layout(binding = SHININESS) uniform sampler2D shininess_map;
layout(binding = EMISSION) uniform sampler2D emission_map;
layout(binding = BUMP) uniform sampler2D bump_map;

uniform vec4 self_uv_to_texture[SLOTS]; // scale and offset
uniform vec2 self_value_ranges[SLOTS];  // base and gain

vec2 map_coordinates(int slot, vec2 uv) {
    return uv * self_uv_to_texture[slot].xy + self_uv_to_texture[slot].zw;
}

vec2 value_range(int slot) {
    return self_value_ranges[slot];
}

vec4 look_up(sampler2D map, int slot, vec2 uv) {
    vec4 texel = texture(map, map_coordinates(slot, uv), dio_texture_bias);
    return vec4(value_range(slot).x + value_range(slot).y * texel.rgb, texel.a);
}

// OBJ files have no tangents, so they come from the screen's derivatives (Schüler 2006).
vec3 bumped(vec3 normal, vec3 position, vec2 uv) {
    vec2 st = map_coordinates(BUMP, uv);
    vec3 across_x = cross(normal, dFdx(position));
    vec3 across_y = cross(dFdy(position), normal);
    float handedness = dot(dFdx(position), across_y) < 0.0 ? -1.0 : 1.0;
    vec3 right = across_y * dFdx(st.x) + across_x * dFdy(st.x);
    vec3 down = across_y * dFdx(st.y) + across_x * dFdy(st.y);
    right *= inversesqrt(max(dot(right, right), 1e-36));
    down *= inversesqrt(max(dot(down, down), 1e-36));

    vec3 tilt = texture(bump_map, st, dio_texture_bias).xyz * 2.0 - 1.0;
    tilt.xy *= value_range(BUMP).y * handedness;
    return normalize(right * tilt.x - down * tilt.y + normal * max(tilt.z, 0.05));
}
