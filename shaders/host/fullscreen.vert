// One triangle that covers the target, at the far plane.
#include <diorama/frame.glsl>

out vec2 dio_uv;
// The point on the far plane, in homogeneous coordinates, which are linear across the picture.
out vec4 dio_far_point;

void main() {
    dio_uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(dio_uv * 2.0 - 1.0, 0.0, 1.0);
    dio_far_point = dio_inverse_view_projection * gl_Position;
}
