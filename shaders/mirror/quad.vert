#include <diorama/vertex.glsl>

uniform vec3 self_corners[4];
uniform vec3 self_previous_corners[4];

void main() {
    dio_project(self_corners[gl_VertexID], self_previous_corners[gl_VertexID]);
}
