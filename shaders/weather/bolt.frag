#include <diorama/fragment.glsl>

in float across;
in vec3 radiance;

void main() {
    float halo = max(1.0 - abs(across), 0.0);
    float core = exp(-60.0 * across * across);
    DioSurface surface = dio_surface(-dio_forward, vec3(0.0));
    surface.opacity = 0.0; // it only adds light
    surface.restlessness = halo;
    dio_output_color(surface, radiance * (core + 0.04 * halo * halo));
}
