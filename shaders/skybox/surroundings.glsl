// Looks light up in the maps of environment.glsl.
#include "environment.glsl"
#include "sky.glsl"

uniform sampler2D self_environment;
uniform vec4 self_scattered; // the clouds' mean radiance, and their share of the sky

vec3 self_environment_at(vec2 place, float level) {
    vec3 tile = self_tile(level);
    return textureLod(self_environment, (tile.xy + tile.z * place) / self_ROW_SIZE, 0.0).rgb;
}

// An image's maps are made once, so they are in its own frame, and lack any weather.
vec2 self_environment_place(vec3 direction) {
    return self_octahedral_place(self_SOURCE == self_IMAGE ? self_in_sky_frame(direction)
                                                           : direction);
}

// Clouds as their average. Towards the horizon they are lost in haze.
vec3 self_under_clouds(vec3 sky, vec3 direction) {
    return mix(sky, self_scattered.rgb, self_scattered.a * clamp(8.0 * direction.y, 0.0, 1.0));
}

vec3 self_mirrored(vec3 direction, float roughness) {
    float level = clamp(roughness, 0.0, 1.0) * float(self_LEVELS - 1);
    vec2 place = self_environment_place(direction);
#if self_SOURCE == self_IMAGE || DIO_QUALITY >= DIO_QUALITY_HIGH
    float below = min(floor(level), float(self_LEVELS - 2));
    vec3 color = mix(self_environment_at(place, below), self_environment_at(place, below + 1.0),
                     level - below);
#else
    vec3 color = self_environment_at(place, round(level)); // this sky changes little between them
#endif
#if self_SOURCE == self_IMAGE
    color = self_under_clouds(self_under_lid(color * self_gain, direction), direction);
#endif
    return color;
}
