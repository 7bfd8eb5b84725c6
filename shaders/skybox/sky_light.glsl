// The diffuse light of the sky, its clouds and the ground.
#include "surroundings.glsl"
#include <diorama/surface.glsl>

void self_sky_light(inout vec3 light, DioSurface surface) {
    light = self_diffuse(surface.normal);
#if self_SOURCE == self_IMAGE && !self_CLOUDS
    // An image may hold lamps and windows, which a polynomial cannot follow.
    light = self_environment_at(self_environment_place(surface.normal), float(self_LEVELS - 1)) *
            self_gain;
#endif
}
