#include "gloom.glsl"
#include <diorama/surface.glsl>

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    visibility *= 1.0 - 0.95 * self_gloom;
}
