#include <diorama/vertex.glsl>

flat out vec3 normal;

void main() {
    float turn = 0.5 * DIO_PI * float(gl_InstanceID);
    normal = round(vec3(sin(turn), 0.0, cos(turn)));
    vec3 right = vec3(normal.z, 0.0, -normal.x);
    dio_project(dio_relative(0.5 * normal + right * (float(gl_VertexID & 1) - 0.5) +
                             vec3(0.0, 4.0 * float(gl_VertexID >> 1), 0.0)));
}
