// For `diorama validate`: reaches the library's hook points from outside a fragment shader.
#include <diorama/lighting.glsl>
#include <diorama/vertex.glsl>
#include <diorama/wind.glsl>

out vec3 color;

void main() {
    vec3 position = dio_forward * 5.0 + mat3(1.0)[gl_VertexID];
    color = dio_shade(dio_surface_at(position, -dio_forward, vec3(0.5)));
    dio_project(position + 0.01 * dio_wind(position));
}
