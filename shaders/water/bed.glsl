// Looks the bed up in the charts of sea.cpp.
#include "surf.glsl"
#include <diorama/frame.glsl>

uniform vec4 self_sea; // see surf_at()
uniform vec2 self_heading;

#if self_FEELS_BED
uniform sampler2D self_shore;
uniform sampler2D self_shelter;
uniform vec4 self_shore_placing; // see Chart::placing()
uniform vec4 self_shelter_placing;
uniform float self_tide;

// From 1 to 0 at the edge of what a chart holds.
float charted(vec4 placing, vec2 rest) {
    return clamp(4.0 - 4.0 * length(rest) * placing.w, 0.0, 1.0);
}

vec4 chart_at(sampler2D chart, vec4 placing, vec2 rest) {
    return textureLod(chart, placing.xy + placing.z * rest, 0.0);
}

// The exposure and, roughly, the depth.
vec2 shelter_at(vec2 rest) {
    vec4 shelter = chart_at(self_shelter, self_shelter_placing, rest);
    return mix(vec2(1.0, 30.0), vec2(exposure_in(shelter, self_heading), shelter.x),
               charted(self_shelter_placing, rest));
}

Surf surf_on_bed(vec4 sea, vec2 rest, vec2 shelter, float spacing) {
    vec3 shore = chart_at(self_shore, self_shore_placing, rest).xyz;
    shore.xz = mix(vec2(shelter.y, 0.0), shore.xz, charted(self_shore_placing, rest));
    shore.x += self_tide;
    return surf_at(sea, shore, shelter.x, rest + dio_tiled_origin.xz, spacing);
}
#else
vec2 shelter_at(vec2 rest) {
    return vec2(1.0);
}

Surf surf_on_bed(vec4 sea, vec2 rest, vec2 shelter, float spacing) {
    return Surf(1.0, 0.0, 0.0);
}
#endif
