#include <diorama/fragment.glsl>

in vec3 color;

void main() {
    dio_output_color(dio_surface(-dio_forward, color), color);
}
