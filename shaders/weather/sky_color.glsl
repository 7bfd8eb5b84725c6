#include "flash.glsl"
#include "gloom.glsl"

void self_sky_color(inout vec3 color, vec3 direction, float roughness) {
    color = self_greyed(color) + self_flash_glow(direction);
}
