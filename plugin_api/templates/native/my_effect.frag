// Says what the surface is. Light, shadows, fog and reflections follow from that.
#include <diorama/fragment.glsl>

uniform vec3 self_color;

in vec3 normal;

void main() {
    DioSurface surface = dio_surface(normal, self_color);
    surface.specular = vec3(0.05);
    surface.roughness = 0.3;
    dio_output(surface);
}
