#include "flash.glsl"
#include "gloom.glsl"
#include "snow_depth.glsl"
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

void self_sky_light(inout vec3 light, DioSurface surface) {
    vec3 normal = surface.normal;
    // Snow sends the light back up at walls, and at the clouds, which return some of it.
    vec3 bounced = dio_ambient * (self_snow_depth * (0.45 - 0.1 * normal.y));
    light = self_greyed(light + bounced) +
            self_flash * (0.5 + 0.2 * normal.y + 0.3 * dot(normal, self_flash_direction));
}
