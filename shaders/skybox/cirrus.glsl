// A high, thin sheet of ice, combed into streaks. It stays lit after the sun has left the cumulus.
#include "cloud_light.glsl"

uniform vec3 self_cirrus_light;
uniform float self_cloud_amount;

const float CIRRUS_HEIGHT = 6000.0; // above the cumulus

// Premultiplied radiance and opacity.
vec4 cirrus(vec3 direction, vec3 sky) {
    float overhead = self_deck.x + CIRRUS_HEIGHT;
    float distance = distance_to_shell(direction, max(overhead, 1.0));
    vec2 place = (self_cloud_origin + direction.xz * distance) / self_cloud_period;

    // Whole multiples of `place` keep the pattern periodic; unequal ones stretch it.
    float patches = textureLod(self_cloud_map, place.yx + 0.5, 0.0).r;
    float swirl = billow(vec3(place, 0.3));
    vec2 combed = vec2(place.x - place.y, 4.0 * (place.x + place.y) + 0.3 * swirl);
    float streaks = billow(vec3(combed, 0.7)) + 0.45 * billow(vec3(combed * vec2(2.0, 3.0), 0.1));

    float thickness = max(0.25 * patches + 0.8 * swirl + 0.08, 0.0) * max(1.0 + 2.6 * streaks, 0.0);
    float opacity = min(3.0 * self_cloud_amount, 1.0) * smoothstep(0.03, 0.25, direction.y) *
                    thickness * thickness / (0.7 + thickness * thickness);
    opacity *= smoothstep(300.0, 2500.0, overhead);
    float sun = 0.5 + 0.15 * phase(dot(direction, dio_sun_direction), 0.6);
    return vec4(sun * self_cirrus_light + mix(sky, self_cloud_ambient, 0.5), 1.0) * opacity;
}
