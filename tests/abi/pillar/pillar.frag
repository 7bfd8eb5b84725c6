#include <diorama/fragment.glsl>

flat in vec3 normal;

void main() {
    dio_output(dio_surface(normal, vec3(0.9, 0.0, 0.0)));
}
