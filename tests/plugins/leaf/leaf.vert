#include <diorama/vertex.glsl>

uniform vec3 self_position;
uniform float self_tilt;

out vec2 place; // metres from the centre
flat out vec3 normal;

void main() {
    vec3 along = vec3(0.0, sin(radians(self_tilt)), -cos(radians(self_tilt)));
    normal = cross(vec3(1.0, 0.0, 0.0), along);
    place = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 2.0;
    dio_project(dio_relative(self_position) + vec3(place.x, 0.0, 0.0) + along * place.y);
}
