#include <diorama/fragment.glsl>

in vec4 color_and_light;
in vec4 normal_and_translucency;

void main() {
    DioSurface surface =
        dio_surface(normal_and_translucency.xyz + vec3(0.0, 1e-4, 0.0), color_and_light.rgb);
    surface.occlusion = color_and_light.a;
    surface.translucency = normal_and_translucency.w;
    // Tips have a waxy sheen; roots and faded blades are as dull as the ground.
    float wax = max(4.0 * surface.translucency - 3.0, 0.0);
    surface.roughness = 0.9 - 0.25 * wax;
    surface.specular = vec3(0.004 * wax);
    surface.kind = DIO_KIND_FOLIAGE;
    surface.category = DIO_CATEGORY_GRASS;
    dio_output(surface);
}
