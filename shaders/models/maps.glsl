// The maps of a material; see plugins/models/lookups.hpp. NAME_MAP is the number of a map's lookup,
// and NAME_CHANNEL that of a scalar's channel.
#include <diorama/color.glsl>
#include <diorama/frame.glsl>

layout(binding = 0) uniform sampler2D maps[MAPS];
uniform vec2 self_map_ranges[MAPS]; // base and gain
in vec2 places[MAPS];

const int LUMINANCE = 4;

vec4 texel_of(int map) {
    return texture(maps[map], places[map], dio_texture_bias);
}

vec3 color_in(int map) {
#ifdef RANGED
    return max(self_map_ranges[map].x + self_map_ranges[map].y * texel_of(map).rgb, 0.0);
#else
    return texel_of(map).rgb;
#endif
}

float value_in(int map, int channel) {
    float value =
        channel == LUMINANCE ? dio_luminance(texel_of(map).rgb) : texel_of(map)[channel % 4];
#ifdef RANGED
    value = max(self_map_ranges[map].x + self_map_ranges[map].y * value, 0.0);
#endif
    return value;
}

vec3 unit_or_zero(vec3 vector) {
    return vector * inversesqrt(max(dot(vector, vector), 1e-36));
}

#ifdef TANGENTS
in vec4 tangent;

// Where a map's right and up are.
mat2x3 map_axes(int map, vec3 normal, vec3 position) {
    vec3 right = unit_or_zero(tangent.xyz);
    return mat2x3(right, cross(normal, right) * (tangent.w < 0.0 ? -1.0 : 1.0));
}
#else
// Without tangents, they come from the screen's derivatives (Schüler 2006).
mat2x3 map_axes(int map, vec3 normal, vec3 position) {
    vec2 st = places[map];
    vec3 across_x = cross(normal, dFdx(position));
    vec3 across_y = cross(dFdy(position), normal);
    float handedness = dot(dFdx(position), across_y) < 0.0 ? -1.0 : 1.0;
    vec3 right = across_y * dFdx(st.x) + across_x * dFdy(st.x);
    vec3 down = across_y * dFdx(st.y) + across_x * dFdy(st.y);
    return mat2x3(unit_or_zero(right), -unit_or_zero(down)) * handedness;
}
#endif

vec3 bumped(int map, float strength, vec3 normal, vec3 position) {
#if defined(DIO_VIEW_MAIN) && DIO_QUALITY > DIO_QUALITY_LOW
    vec3 tilt = texel_of(map).xyz * 2.0 - 1.0;
    normal = normalize(map_axes(map, normal, position) * (tilt.xy * strength) +
                       normal * max(tilt.z, 0.05));
#endif
    return normal;
}
