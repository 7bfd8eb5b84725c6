#include "gusts.glsl"
#include "mean_wind.glsl"
#include <diorama/frame.glsl>

uniform float self_gustiness;
uniform vec2 self_gust_drift;
uniform float self_gust_age;

void self_wind(inout vec3 velocity, vec3 position) {
    vec2 place = dio_tiled(position).xz - self_gust_drift;
    velocity = self_gusty_wind(self_mean_wind, self_gustiness, place, self_gust_age);
}
