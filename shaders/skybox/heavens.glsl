// What lies beyond the air: the sun, the moon and the stars.
#include "sky.glsl"
#include <diorama/random.glsl>

uniform vec3 self_to_sun;
uniform vec3 self_sun_disc; // radiance
uniform vec3 self_to_moon;
uniform vec3 self_moon_disc;
uniform vec3 self_moon_light; // from the moon towards the sun
uniform float self_moon_halo;
uniform float self_starlight;
uniform mat3 self_to_stars; // from the world's axes to those of the turning heavens

// Radians. Both are drawn larger than life, as they are remembered.
const float SUN_RADIUS = 0.013;
const float MOON_RADIUS = 0.021;

float disc(float angle, float radius) {
    return clamp((radius - angle) / dio_pixel_size(1.0) + 0.5, 0.0, 1.0);
}

vec3 sun(vec3 direction) {
    // A disc that darkens towards its limb, and the glare round it.
    vec3 offset = direction - self_to_sun;
    float squared = dot(offset, offset) * (1.0 / (SUN_RADIUS * SUN_RADIUS));
    return self_sun_disc *
           (smoothstep(0.0, 1.0, 2.0 - 1.6 * squared) + 0.04 / (1.0 + 0.35 * squared));
}

// Smooth noise from 0 to 1, with features one unit wide.
float mottle(vec2 place) {
    ivec2 cell = ivec2(floor(place));
    vec2 share = smoothstep(0.0, 1.0, fract(place));
    vec4 corners =
        vec4(dio_unit_float(dio_hash(0u, cell)), dio_unit_float(dio_hash(0u, cell + ivec2(1, 0))),
             dio_unit_float(dio_hash(0u, cell + ivec2(0, 1))),
             dio_unit_float(dio_hash(0u, cell + ivec2(1, 1))));
    vec2 rows = mix(corners.xz, corners.yw, share.x);
    return mix(rows.x, rows.y, share.y);
}

// The moon and its halo, in front of `behind`.
vec3 moon(vec3 direction, vec3 behind) {
    vec3 across = normalize(cross(self_to_moon, vec3(0.0, 1.0, 0.0)));
    vec2 face =
        vec2(dot(direction, across), dot(direction, cross(across, self_to_moon))) / MOON_RADIUS;
    float seas = smoothstep(0.35, 0.7, 0.65 * mottle(1.9 * face + 7.3) + 0.35 * mottle(5.0 * face));
    float angle = distance(direction, self_to_moon);
    float halo =
        0.07 * MOON_RADIUS * MOON_RADIUS / (MOON_RADIUS * MOON_RADIUS + 0.3 * angle * angle);
    // It is about as bright all over its day side, and the Earth faintly lights the other.
    vec3 normal = (direction - self_to_moon) / MOON_RADIUS -
                  self_to_moon * sqrt(max(1.0 - dot(face, face), 0.0));
    float lit = max(smoothstep(-0.1, 0.08, dot(normal, self_moon_light)), 0.012 * self_starlight);
    vec3 glow = self_moon_disc * vec3(0.5, 0.7, 1.0) * (halo * self_moon_halo);
    return mix(behind + glow, mix(glow, self_moon_disc * (1.0 - 0.5 * seas), lit),
               disc(angle, MOON_RADIUS));
}

// One star in each cell of a grid on a cube, most of them too faint to see.
vec3 stars(vec3 direction) {
    const float CELLS = 56.0; // from a face's middle to its edge
    const vec3 GALACTIC_POLE = vec3(0.8, 0.36, 0.48);

    vec3 fixed_direction = self_to_stars * direction;
    vec3 size = abs(fixed_direction);
    float major = max(size.x, max(size.y, size.z));
    vec3 on_cube = fixed_direction / major;
    vec3 turned = size.x == major ? on_cube.yzx : size.y == major ? on_cube.zxy : on_cube;
    ivec2 cell = ivec2(floor(turned.xy * CELLS));
    uint face = (size.x == major ? 0u : size.y == major ? 2u : 4u) + uint(turned.z > 0.0);
    uint state = dio_hash(dio_seed + face, cell);

    vec2 spot = vec2(cell) + 0.25 + 0.5 * vec2(dio_random(state), dio_random(state));
    float angle = distance(normalize(vec3(spot / CELLS, turned.z)), turned * major);
    // A star is never thinner than a pixel, or it would flicker; it dims as it widens.
    const float NARROWEST = 0.0007;
    float width = max(0.6 * dio_pixel_size(1.0), NARROWEST);
    float spread = exp(-angle * angle / (width * width)) * NARROWEST * NARROWEST / (width * width);

    float latitude = dot(fixed_direction, GALACTIC_POLE);
    float milky_way = exp(-22.0 * latitude * latitude);
    // Each magnitude holds a few times as many stars as the one before it.
    float brightness = (1.0 + 1.5 * milky_way) * 0.004 / (dio_random(state) + 0.002);
    vec3 tint = mix(vec3(1.0, 0.8, 0.6), vec3(0.65, 0.8, 1.0), sqrt(dio_random(state)));
    return tint * brightness * spread + vec3(0.0022, 0.0024, 0.0036) * milky_way;
}

vec3 heavens(vec3 direction) {
    vec3 color = sun(direction);
#ifdef NIGHT
    color +=
        moon(direction, stars(direction) * self_starlight * smoothstep(0.0, 0.25, direction.y));
#endif
    return color * clamp(200.0 * direction.y + 0.5, 0.0, 1.0);
}
