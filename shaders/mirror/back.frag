#include <diorama/fragment.glsl>

uniform vec3 self_facing;

const vec3 SLATE = vec3(0.08);

void main() {
    dio_output(dio_surface(-self_facing, SLATE));
}
