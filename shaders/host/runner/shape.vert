// The box round a shader plugin's shape.
#include <diorama/vertex.glsl>

uniform vec3 self_box_middle;

void main() {
    const vec2 BOX_CORNERS[6] =
        vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));
    int face = gl_VertexID / 6;
    float side = face < 3 ? 1.0 : -1.0;
    vec3 corner = vec3(BOX_CORNERS[gl_VertexID % 6] * vec2(side, 1.0), side);
    corner = face % 3 == 0 ? corner : face % 3 == 1 ? corner.zxy : corner.yzx;
    dio_project(self_box_middle + 0.5 * self_size * corner);
}
