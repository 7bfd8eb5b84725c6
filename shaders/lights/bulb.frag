#include <diorama/air.glsl>
#include <diorama/fragment.glsl>

#include "bulb.glsl"

const float HALO_BRIGHTNESS = 0.04; // of the bulb's

in vec2 offset;
flat in vec3 radiance;
flat in float solidity;
flat in float pixel_size;
flat in uint object;

void main() {
    float from_center = length(offset);
    float disc = clamp((1.0 - from_center) / pixel_size + 0.5, 0.0, 1.0);
    float fade = clamp((HALO_RADIUS - from_center) / (HALO_RADIUS - 1.0), 0.0, 1.0);
    float glow = mix(HALO_BRIGHTNESS * fade * fade * fade * fade, 1.0, disc);

    DioSurface surface = dio_surface(-dio_sight(dio_position()), vec3(0.0));
    surface.opacity = disc * solidity;
    surface.object = object;
    DioAir air = dio_air(surface.position);
    dio_output_color(surface, radiance * glow * air.transmittance + air.glow * surface.opacity);
}
