#include <diorama/fragment.glsl>

in vec2 shape;
flat in vec4 tint;

float coverage() {
#if defined(self_DROPS)
    return (1.0 - abs(shape.x) - shape.y) * min(8.0 * shape.y, 1.0) * 1.6;
#elif defined(self_FLAKES)
    return 1.5 * (1.0 - dot(shape, shape));
#else
    // Jets that fan out from the foot, each ending in a droplet.
    float reach = length(shape);
    float jets = 0.5 + 0.5 * cos(7.0 * shape.x / max(reach, 0.05) * 2.0);
    return jets * (0.3 + smoothstep(0.5, 0.8, reach)) * (1.0 - smoothstep(0.85, 1.0, reach));
#endif
}

void main() {
    vec4 color = tint * clamp(coverage(), 0.0, 1.0);
    DioSurface surface = dio_surface(-dio_forward, vec3(1.0));
    surface.opacity = color.a;
    dio_output_color(surface, color.rgb);
}
