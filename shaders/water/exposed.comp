// Finds, in every few rows of the picture, the first and last pixel where nothing hides the water.
#include <diorama/scene.glsl>

layout(local_size_x = 32) in;

uniform ivec4 self_scan;    // the low and the high corner, in pixels
uniform int self_stride;    // pixels between samples
uniform vec4 self_wet_side; // a plane in pixels and depth, which keeps what is beyond the surface

layout(std430, binding = 0) writeonly buffer Spans {
    ivec2 spans[];
};

void main() {
    int y = self_scan.y + int(gl_GlobalInvocationID.x) * self_stride;
    if (y >= self_scan.w) return;
    ivec2 span = ivec2(self_scan.z, -1);
    for (int x = self_scan.x; x < self_scan.z; x += self_stride) {
        float depth = texelFetch(dio_scene_depth, ivec2(x, y), 0).r;
        bool is_wet = depth == 0.0 || dot(self_wet_side, vec4(x, y, depth, 1.0)) > 0.0;
        if (is_wet) span = ivec2(min(span.x, x), x);
    }
    spans[gl_GlobalInvocationID.x] = span;
}
