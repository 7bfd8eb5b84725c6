// Says where each vertex is: a turning ring of 64 x 16 quads, made from gl_VertexID alone.
#include <diorama/vertex.glsl>

// A parameter reaches the uniform of its name.
uniform vec3 self_position;
uniform float self_radius;

out vec3 normal;

const ivec2 QUADS = ivec2(64, 16);
const ivec2 CORNERS[6] =
    ivec2[](ivec2(0, 0), ivec2(1, 0), ivec2(1, 1), ivec2(0, 0), ivec2(1, 1), ivec2(0, 1));

void main() {
    int quad = gl_VertexID / 6;
    ivec2 corner = ivec2(quad % QUADS.x, quad / QUADS.x) + CORNERS[gl_VertexID % 6];
    vec2 angle = 2.0 * DIO_PI * vec2(corner % QUADS) / vec2(QUADS);

    vec3 across = vec3(cos(0.5 * dio_time), 0.0, sin(0.5 * dio_time));
    vec3 up = vec3(0.0, 1.0, 0.0);
    vec3 outward = cos(angle.x) * across + sin(angle.x) * up;
    normal = cos(angle.y) * outward + sin(angle.y) * cross(across, up);
    dio_project(dio_relative(self_position) + self_radius * (outward + 0.25 * normal));
}
