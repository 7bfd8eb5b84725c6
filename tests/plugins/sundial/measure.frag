#include <diorama/lighting.glsl>

out vec4 color;

void main() {
    DioSurface ground = dio_surface_at(dio_relative(vec3(0.0)), vec3(0.0, 1.0, 0.0), vec3(1.0));
    color = vec4(dio_sunlight(ground), 1.0);
}
