// Gives each blade the segments that its own distance deserves.
#include "detail.glsl"
#include "ribbon.glsl"

layout(vertices = 1) out;

uniform vec3 self_detail_eye;
uniform float self_straight_distance;

in int vertex_ribbon[];
patch out int patch_ribbon;

void main() {
    patch_ribbon = vertex_ribbon[0];
    float eye_distance = distance(fetch_ribbon(vertex_ribbon[0]).root, self_detail_eye);
    float segments = float(segment_count(eye_distance, self_straight_distance));
    gl_TessLevelOuter = float[](segments, 1.0, segments, 1.0);
    gl_TessLevelInner = float[](1.0, segments);
}
