// The height of the ground and of the water, for any shader stage. Like all positions, they are
// relative to the camera. Their samples are 0.5 m apart within 60 m of it, and four times as far at
// each step out to 15 km. Where there is none, a height is far below everything.
#include "frame.glsl"

uniform sampler2DArray dio_heights;
uniform vec2 dio_height_places[5];
uniform float dio_tide;

float dio_height_level(vec3 position) {
    return ceil(0.5 * log2(max(max(abs(position.x), abs(position.z)) / 60.0, 1.0)));
}

vec2 dio_heights_at(vec3 position, float level) {
    vec2 place = dio_height_places[min(int(level), 4)] + position.xz / (128.0 * exp2(2.0 * level));
    return level > 4.0 ? vec2(-1e9)
                       : textureLod(dio_heights, vec3(place, level), 0.0).rg - dio_origin.y;
}

float dio_ground_height(vec3 position) {
    return dio_heights_at(position, dio_height_level(position)).x;
}

vec3 dio_ground_normal(vec3 position) {
    float level = dio_height_level(position);
    vec2 reach = vec2(0.5 * exp2(2.0 * level), 0.0);
    return normalize(vec3(dio_heights_at(position - reach.xyy, level).x -
                              dio_heights_at(position + reach.xyy, level).x,
                          2.0 * reach.x,
                          dio_heights_at(position - reach.yyx, level).x -
                              dio_heights_at(position + reach.yyx, level).x));
}

// With its tide, but without waves.
float dio_water_height(vec3 position) {
    return dio_heights_at(position, dio_height_level(position)).y + dio_tide;
}
