// Puffs of spray that a gale tears from the whitecaps. Each is one triangle, and a function of its
// number and the time: a square of them repeats over the sea, and a view draws the copy before it.
#include "extent.glsl"
#include "sea.glsl"
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>
#include <diorama/vertex.glsl>

uniform vec3 self_gale; // the wind in x and z, and how much it tears off, from 0 to 1
uniform float self_spray;

out vec2 shape;
flat out vec4 tint; // radiance and opacity
flat out vec2 variety;

const float SQUARES[2] = float[](64.0, 256.0); // metres; they divide DIO_TILE
const float LIFE = 1.4;                        // seconds
const vec2 CORNERS[3] = vec2[](vec2(0.0, 2.0), vec2(-1.732, -1.0), vec2(1.732, -1.0));

void main() {
    int number = gl_VertexID / 3;
    float side = SQUARES[min(number % 4, 1)];
    uint state = dio_hash(dio_seed + 2u, uint(number));
    float cycle = dio_time / LIFE + dio_random(state);
    float age = fract(cycle);
    state += uint(cycle);
    vec4 dice = unpackUnorm4x8(dio_hash(state));
    float east = dio_random(state);

    vec2 middle = (dio_is_parallel ? vec2(0.0) : dio_eye.xz) + dio_forward.xz * (0.4 * side);
    vec2 offset =
        fract(vec2(east, dio_random(state)) - (dio_tiled_origin.xz + middle) / side) - 0.5;
    vec2 rest = middle + offset * side;
    Surf surf = surf_on_bed(self_sea, rest, shelter_at(rest), 0.0);
    float torn = max(smoothstep(0.5, 1.4, sea_look(rest, 0.5, surf.open_share, 0.5).folded),
                     smoothstep(0.7, 1.0, surf.foam));

    float size = (0.25 + 0.16 * self_sea.x) * (0.5 + age) * (0.6 + dice.x) * sqrt(side / 64.0);
    vec3 center = vec3(rest.x, self_still_level + surf.height, rest.y) +
                  displacement_in(self_shapes, rest, 0.5) * surf.open_share;
    center.xz += self_gale.xy * (0.45 * LIFE * age * age);
    center.y += size * (0.4 + 1.6 * dice.y * sqrt(age));
    float range = dio_range(center);
    float opacity = (side > 100.0 ? 0.22 : 0.4) * self_spray * self_gale.z * torn *
                    min(6.0 * age, 1.0) * (1.0 - age) *
                    smoothstep(0.0, 0.15, 0.5 - max(abs(offset.x), abs(offset.y))) *
                    smoothstep(2.0, 8.0, range / size) * float(self_is_within(center));

    // Drawn out along the wind.
    shape = CORNERS[gl_VertexID % 3];
    vec3 corner = (vec3(shape, 0.0) * size) * mat3(dio_view);
    corner.xz += self_heading * (1.2 * dot(corner.xz, self_heading));
    dio_project(opacity > 0.01 ? center + corner : center);
    variety = dice.zw;

    DioSurface surface = dio_surface_at(center, vec3(0.0, 1.0, 0.0), vec3(1.0));
    surface.translucency = 1.0;
    surface.specular = vec3(0.0);
    vec3 light = 0.9 * dio_gather_light(surface, dio_to_eye(center)).diffuse;
    // Under half opacity, it stays out of the data layers.
    tint = vec4(dio_through(dio_air(center), light), 1.0) * min(opacity, 0.49);
}
