// One straight piece of a lightning bolt, as a strip that faces the eye.
#include "flash.glsl"
#include <diorama/air.glsl>
#include <diorama/vertex.glsl>

layout(location = 0) in vec3 from;
layout(location = 1) in vec3 to;
layout(location = 2) in float brightness;

uniform vec3 self_bolt_foot;
uniform float self_bolt_height;

out float across;
out vec3 radiance;

void main() {
    const float HALO = 0.008; // radians
    vec3 point = gl_VertexID < 2 ? from : to;
    vec3 position = self_bolt_foot + point * self_bolt_height;
    vec3 sight = dio_sight(position);
    across = float(gl_VertexID & 1) * 2.0 - 1.0;
    // Pieces mostly run downwards, so a level offset joins them without gaps.
    vec3 side = normalize(vec3(-sight.z, 0.0, sight.x) + 1e-6);
    float width = max(HALO * sqrt(brightness), 4.0 * dio_lod_scale / dio_lod_pixels);
    dio_project(position + side * (across * width * length(sight)));

    float below_cloud = 1.0 - smoothstep(0.75, 1.0, point.y);
    radiance = self_flash * dio_air(position).transmittance * (90.0 * brightness * below_cloud);
}
