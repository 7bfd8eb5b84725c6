#include <diorama/fragment.glsl>

in vec2 shape;
flat in vec4 tint;
flat in float variety;

float coverage() {
#if defined(self_DROPS)
    return (1.0 - abs(shape.x) - shape.y) * min(8.0 * shape.y, 1.0) * 1.6;
#elif defined(self_FLAKES)
    return 1.5 * (1.0 - dot(shape, shape));
#else
    // Droplets that fly out from the foot, each as far as chance takes it.
    float reach = length(shape);
    float fan = 2.5 * shape.x / max(reach, 0.05) + 4.0 * variety;
    float thrown = 0.3 + 0.6 * fract(97.0 * variety * (floor(fan) + 3.0));
    vec2 offset = vec2((fract(fan) - 0.5) * reach * 4.5, (reach - thrown) * 6.0);
    return max(1.3 - dot(offset, offset) * 1.5, 0.8 - 3.0 * reach);
#endif
}

void main() {
    vec4 color = tint * clamp(coverage(), 0.0, 1.0);
    DioSurface surface = dio_surface(-dio_forward, vec3(1.0));
    surface.opacity = color.a;
    surface.restlessness = 8.0 * color.a;
    dio_output_color(surface, color.rgb);
}
