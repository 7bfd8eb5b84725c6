// Places a vertex of one of the patches that grid.cpp has chosen.
#include "extent.glsl"
#include "porthole.glsl"
#include "setting.glsl"
#include <diorama/vertex.glsl>

#if self_WAVES
#include "waves.glsl"
#else
#include "sea.glsl"
#endif

uniform vec4 self_lattice; // the anchor (xy), the finest cell's size, and the rim or -1
uniform vec2 self_rings;   // the finest part's radius and each ring's width, in their own cells

uniform float self_ebb; // to the level of a frame ago

layout(location = 0) in vec4 placement; // a Patch

out vec3 position;
out vec2 rest;
#if !self_WAVES
out vec2 shelter;
#endif
#ifdef STIRRED
layout(location = 1) in uvec3 patch_stirred_by;
flat out uvec3 stirred_by;
#endif
#if self_VERTEX_SETTING
out Setting vertex_setting;
#endif
#if self_GOURAUD
out WaterLight vertex_light;
#endif

const int PATCH_CELLS = 4;
// Of a ring's width. Its inner patches reach a diagonal into it, and must not merge there yet.
const float MERGING_SHARE = 0.25;

float distance_to(vec2 point) {
    return distance(vec3(point.x, self_still_level, point.y),
                    dio_is_parallel ? vec3(0.0) : dio_eye);
}

vec2 from_lattice(vec2 point) {
    return self_lattice.xy + point * self_lattice.z;
}

// Towards the patch's range, odd vertices slide onto even ones, so it meets a coarser one exactly.
vec2 lattice_point() {
    ivec2 index = ivec2(gl_VertexID % (PATCH_CELLS + 1), gl_VertexID / (PATCH_CELLS + 1));
    vec2 point = placement.xy + vec2(index) * placement.z;
    float cells_left =
        (placement.w - distance_to(from_lattice(point))) / (placement.z * self_lattice.z);
    float merged = clamp(1.01 - cells_left / (MERGING_SHARE * self_rings.y), 0.0, 1.0);
    return point - vec2(index & 1) * placement.z * merged;
}

// About the size of the cells at a point, but without steps, so that all patches agree on it.
float cell_size(vec2 point) {
    float beyond = max(distance_to(point) - self_rings.x * self_lattice.z, 0.0);
    return self_lattice.z + beyond * 0.75 / self_rings.y;
}

struct Swell {
    vec3 displacement;
    vec3 previous;
    vec2 slope;
};

#if self_WAVES
Swell swell_at(float spacing) {
    WaveSum waves = sum_waves(rest, spacing, false);
    return Swell(waves.displacement, sum_waves(rest, spacing, true).displacement,
                 wave_slope(waves));
}
#else
uniform float self_previous_turns;

Swell swell_at(float spacing) {
    shelter = shelter_at(rest);
    Surf surf = surf_on_bed(self_sea, rest, shelter, spacing);
    vec3 now = displacement_in(self_shapes, rest, spacing) * surf.open_share;
    vec3 before = displacement_in(self_previous_shapes, rest, spacing) * surf.open_share;
    now.y += surf.height;
    before.y += surf_on_bed(vec4(self_sea.xyz, self_previous_turns), rest, shelter, spacing).height;
    return Swell(now, before, sea_look(rest, 2.0 * spacing, surf.open_share, 0.5).slope);
}
#endif

void main() {
    vec2 point = lattice_point();
    bool on_rim = max(abs(point.x), abs(point.y)) == self_lattice.w;
    rest = on_rim ? point / self_lattice.w * self_bounds.zw : from_lattice(point);
    rest = clamp(rest, self_bounds.xy, self_bounds.zw);

    Swell waves = swell_at(cell_size(rest));
    position = vec3(rest.x, self_still_level, rest.y) + waves.displacement;
    // A lake's edge holds still, against whatever holds the lake.
    bvec2 on_edge = equal(min(rest - self_bounds.xy, self_bounds.zw - rest), vec2(0.0));
    position.xz = mix(clamp(position.xz, self_bounds.xy, self_bounds.zw), rest, on_edge);
#if self_AWASH
    // Round the eye it is just the plane that divides the porthole.
    position.y -=
        dot(self_at_eye, vec4(position, 1.0)) / self_at_eye.y *
        (1.0 - smoothstep(0.0, 2.0, (length(position.xz) - self_porthole) / self_lattice.z - 1.5));
#endif
    vec3 motion = waves.previous - waves.displacement;
    motion.xz = mix(motion.xz, vec2(0.0), on_edge);
    dio_project(position, position + motion + vec3(0.0, self_ebb, 0.0));

#ifdef STIRRED
    stirred_by = patch_stirred_by;
#endif

#if self_VERTEX_SETTING
    vertex_setting = find_setting(position, rest, cell_size(rest));
    vertex_setting = with_air_scaled(vertex_setting, gl_Position.w);
#endif
#if self_GOURAUD
    // A highlight must be wider than a cell to be seen at all.
    const float ROUGHNESS = 0.4;
    vertex_light =
        light_water(water_surface(position, normal_of(waves.slope), ROUGHNESS), vertex_setting.sun);
#endif
}
