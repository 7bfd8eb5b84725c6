// What drops, flakes and splashes share. Each is one triangle, and a function of its number and
// the time: a box of them repeats through the world, and a view draws the copy before its eye.
#include "fall_time.glsl"
#include "roofs.glsl"
#include <diorama/lighting.glsl>
#include <diorama/random.glsl>
#include <diorama/vertex.glsl>

const float BOXES[3] = float[](6.0, 16.0, 48.0); // metres; each divides the wrap of time and place

uniform vec3 self_fall_origin; // the camera in the moving air, wrapped
uniform float self_particles;  // how many fall; the last ones fade in and out
uniform sampler2D self_floors; // heights of land or water, a metre apart
uniform vec2 self_floors_corner;

const float BOX_LEAD = 0.4; // how far a box's middle is before the eye, over its size

out vec2 shape;
flat out vec4 tint;     // radiance and opacity
flat out float variety; // a random number of its own

int particle_number() {
    return gl_VertexID / 3;
}

float particle_presence() {
    return clamp((self_particles - float(particle_number())) / (0.05 * self_particles), 0.0, 1.0);
}

vec3 random_vector(inout uint state) {
    float x = dio_random(state);
    float y = dio_random(state);
    return vec3(x, y, dio_random(state));
}

// An orthographic camera may stand far from what it shows.
vec3 box_anchor() {
    return dio_is_parallel ? vec3(0.0) : dio_eye;
}

// The copy of `position` in a box of `size` metres before the eye. `presence` fades at its walls.
vec3 nearest_copy(vec3 position, float size, inout float presence) {
    vec3 center = box_anchor() + dio_forward * (BOX_LEAD * size);
    vec3 offset = fract((position - center) / size + 0.5) - 0.5;
    vec3 outward = abs(offset);
    presence *= smoothstep(0.0, 0.1, 0.5 - max(outward.x, max(outward.y, outward.z)));
    return center + offset * size;
}

float floor_under(vec3 position) {
    vec2 uv = (position.xz - self_floors_corner) / vec2(textureSize(self_floors, 0));
    float landing = self_landing_height(position);
    return uv == clamp(uv, 0.0, 1.0) ? max(landing, textureLod(self_floors, uv, 0.0).r) : landing;
}

// The width of a pixel of the finished picture, in metres.
float pixel_at(vec3 position) {
    return (dio_is_parallel ? 1.0 : distance(position, dio_eye)) * dio_lod_scale / dio_lod_pixels;
}

// Drops and flakes scatter light every way, and most of it onward.
vec3 light_on(vec3 position) {
    DioSurface surface = dio_surface_at(position, vec3(0.0, 1.0, 0.0), vec3(1.0));
    surface.translucency = 1.0;
    surface.specular = vec3(0.0);
    return dio_gather_light(surface, dio_to_eye(position)).diffuse;
}

// Under half opacity a particle stays out of the data layers; brightness makes up the rest.
void emit_corner(vec3 center, vec3 offset, vec3 radiance, float strength) {
    const float GREATEST_OPACITY = 0.49;
    bool shows = strength > 0.004;
    dio_project(shows ? center + offset : center);
    variety = dio_unit_float(dio_hash(uint(particle_number())));
    DioAir air = dio_air(center);
    tint = vec4(dio_through(air, radiance), 1.0) * min(strength, GREATEST_OPACITY);
    tint.rgb += radiance * air.transmittance * (0.6 * max(strength - GREATEST_OPACITY, 0.0));
}
