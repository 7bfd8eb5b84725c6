#include <diorama/vertex.glsl>

uniform vec3 self_center;
uniform vec3 self_size;

flat out vec3 normal;

const vec2 CORNERS[6] =
    vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

void main() {
    int face = gl_VertexID / 6;
    vec3 axis = mat3(1.0)[face / 2];
    normal = face % 2 == 0 ? axis : -axis;
    vec2 corner = CORNERS[gl_VertexID % 6];
    vec3 offset = normal + corner.x * normal.zxy + corner.y * axis.yzx;
    dio_project(self_center + 0.5 * self_size * offset);
}
