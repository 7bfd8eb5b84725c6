// What the scene does to a blade: wind, and spheres that press it down.
#include "meadow.glsl"
#include "physics.glsl"
#include <diorama/wind.glsl>

const int MAX_OBSTACLES = 33;

uniform vec4 self_obstacles[MAX_OBSTACLES]; // centre and radius
uniform int self_obstacle_count;
uniform float self_flutter_phase; // radians; whole multiples of it have no seam in time

uniform vec3 self_mean_wind;

// The wind at a blade `earlier` seconds ago, with the eddies that are too small for the scene's
// wind to hold. Gusts are carried along, so the one of then is downwind now.
vec3 wind_at(Blade blade, float earlier) {
    vec3 wind = dio_wind(blade.root + UP * blade.size + self_mean_wind * earlier);
    float rate = floor(5.0 + 6.0 * blade.clump_dice.w);
    float eddy =
        sin(rate * (self_flutter_phase - earlier) + 9.0 * blade.clump_dice.z + 2.5 * blade.dice.w);
    return wind + blade.facing * (0.16 * eddy * length(wind));
}

vec3 load_on(Blade blade, vec3 wind) {
    return load_on(blade.facing, blade.droop, wind, blade.stiffness);
}

// A crush is a direction on the ground, of length 0 for a free blade and 1 for a flat one.
vec2 stronger(vec2 crush, vec2 other) {
    return dot(other, other) > dot(crush, crush) ? other : crush;
}

vec2 crush_on(Blade blade) {
    vec2 crush = vec2(0.0);
    for (int i = 0; i < self_obstacle_count; ++i) {
        vec3 away = blade.root - self_obstacles[i].xyz;
        float radius = self_obstacles[i].w;
        away.y += clamp(-away.y, 0.0, blade.size);
        float clearance = smoothstep(0.6 * radius, radius + 0.8 * blade.size, length(away));
        crush = stronger(crush, normalize(away.xz + 1e-5) * (1.0 - clearance));
    }
    return crush;
}

vec3 crushed(vec3 lean, vec2 crush) {
    return above_ground(lean * (1.0 - length(crush)) + vec3(crush.x, 0.0, crush.y));
}
