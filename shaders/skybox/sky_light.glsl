// The diffuse light of the sky, its clouds and the ground.
#include "sky.glsl"

void self_sky_light(inout vec3 light, vec3 normal) {
    light = self_diffuse(normal);
}
