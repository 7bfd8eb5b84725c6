#include <diorama/scene.glsl>

uniform vec3 self_color;
uniform float self_amount;

in vec2 dio_uv;
out vec4 color;

void main() {
    color = vec4(mix(dio_color_at(dio_uv), self_color, self_amount), 1.0);
}
