#include <diorama/color.glsl>
#include <diorama/vertex.glsl>

#include "bulb.glsl"
#include "lamp.glsl"

// A true bulb is thousands of times brighter than what it lights, and would only flicker.
const float RADIANCE_PER_INTENSITY = 2.0;
const float BRIGHTEST = 40.0;
const float SMALLEST_RADIUS = 1.2; // pixels
const float OUTSIDE_BEAM = 0.1;    // what shows of a spot from behind

out vec2 offset; // in bulb radii
flat out vec3 radiance;
flat out float solidity;
flat out float pixel_size; // in bulb radii
flat out uint object;

void main() {
    self_Lamp lamp = self_lamp(gl_InstanceID);
    float distance = max(length(dio_sight(lamp.position)), 1e-4);
    vec3 to_eye = -dio_sight(lamp.position) / distance;

    // A far bulb stays large enough to hit a pixel, and dims instead of shrinking.
    float pixel = dio_pixel_size(distance);
    float radius = lamp.bulb > 0.0 ? max(lamp.bulb, SMALLEST_RADIUS * pixel) : 0.0;
    float filled = lamp.bulb / max(radius, 1e-6);
    pixel_size = pixel / max(radius, 1e-6);

    radiance = lamp.color * RADIANCE_PER_INTENSITY;
    float brightness = dio_luminance(radiance);
    radiance *= filled * filled / max(brightness / BRIGHTEST, 1.0);
    radiance *= mix(OUTSIDE_BEAM, 1.0, self_beam(lamp, to_eye));
    // A lamp that is going out leaves no dark disc.
    solidity = filled * filled * min(brightness, 1.0);
    object = uint(gl_InstanceID);

    offset = (vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0) * HALO_RADIUS;
    // At the bulb's front, so that it covers a model of a globe that is no larger.
    float nearer = min(lamp.bulb / distance, 0.5);
    vec3 corner = lamp.position + vec3(offset * radius, 0.0) * mat3(dio_view);
    dio_project(corner - dio_sight(corner) * nearer);
}
