#include <diorama/fragment.glsl>

uniform vec3 self_color;
uniform vec3 self_emission;
uniform vec2 self_finish;
uniform uint self_object;

flat in vec3 normal;

void main() {
    DioSurface surface = dio_surface(normal, self_color);
    surface.emission = self_emission;
    surface.specular = vec3(self_finish.x);
    surface.roughness = self_finish.y;
    surface.object = self_object;
    dio_output(surface);
}
