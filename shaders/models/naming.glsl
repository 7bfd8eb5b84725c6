// Says what a surface belongs to; see Instance::name() in plugins/models/instance.hpp.
#include <diorama/surface.glsl>

void name_surface(inout DioSurface surface, uvec2 name) {
    uint bits = name.x - 1u;
    surface.object = bits & 0x1ffffu;
    surface.category = (bits >> 17 & 1u) != 0u ? DIO_CATEGORY_TREE : DIO_CATEGORY_OBJECT;
    surface.copy = name.y != 0u ? (bits >> 18 << 16) + name.y : 0u;
}
