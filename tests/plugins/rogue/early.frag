#include <diorama/scene.glsl>

out vec4 color;

void main() {
    color = vec4(dio_color_at(vec2(0.5)), 1.0);
}
