#include "layers.glsl"
#include <diorama/fragment.glsl>

in vec2 shape;
flat in vec4 tint;
flat in vec2 variety;

void main() {
    float lace = texture(self_patterns, variety + 0.09 * shape).r;
    float puff = max(1.0 - dot(shape, shape), 0.0);
    vec4 color = tint * min(puff * puff * (0.3 + 1.4 * lace), 1.0);
    DioSurface surface = dio_surface(-dio_forward, vec3(1.0));
    surface.opacity = color.a;
    dio_output_color(surface, color.rgb);
}
