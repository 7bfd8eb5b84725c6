// The sky without its detail, as the hooks and the background share it.
#include <diorama/frame.glsl>

// The values of self_SOURCE; see Source in settings.hpp.
#define self_COMPUTED 0
#define self_FLAT 1
#define self_IMAGE 2

uniform vec2 self_north; // x and z of the sky's own north
uniform float self_dip;
uniform vec3 self_flat_color;
uniform sampler2D self_dome;
uniform float self_gain;      // an image's brightness; 1 for other skies
uniform vec3 self_ambient[5]; // see ambient_polynomial() in dome.hpp
uniform vec4 self_lid;        // the closed sky's mean radiance, and how far it has closed

vec3 self_in_sky_frame(vec3 direction) {
    return vec3(dot(direction.xz, vec2(-self_north.y, self_north.x)), direction.y,
                -dot(direction.xz, self_north));
}

// What the picture shows in a direction, where the horizon has been lowered. Under that is pale
// haze.
vec3 self_shown(vec3 direction) {
#if self_DIPS
    float rise = direction.y + self_dip * length(direction.xz);
    return normalize(vec3(direction.x, max(rise, 0.05 * rise), direction.z));
#else
    return direction;
#endif
}

// The inverse of dome_direction() in dome.cpp.
vec2 self_dome_place(vec3 direction) {
    float quarters = 1.0 + direction.z / max(abs(direction.x) + abs(direction.z), 1e-9);
    float height = abs(direction.y);
    float root = sqrt(height / max(height + length(direction.xz), 1e-9));
    return vec2(direction.x < 0.0 ? 1.0 - 0.25 * quarters : 0.25 * quarters,
                0.5 + (direction.y < 0.0 ? -0.5 : 0.5) * root);
}

// A closed sky is brightest overhead (Moon and Spencer 1942). On level ground it sums to its mean.
vec3 self_under_lid(vec3 clear, vec3 direction) {
    return mix(clear, self_lid.rgb * (0.6 + 0.6 * max(direction.y, 0.0)), self_lid.a);
}

// The sky between and behind the clouds.
vec3 self_sky(vec3 direction) {
#if self_SOURCE == self_FLAT
    return self_under_lid(self_flat_color, direction);
#else
    vec2 place = self_dome_place(self_in_sky_frame(direction));
    return self_under_lid(textureLod(self_dome, place, 0.0).rgb * self_gain, direction);
#endif
}

// The radiance of white matte that faces this way.
vec3 self_diffuse(vec3 normal) {
    return max(self_ambient[0] + self_ambient[1] * normal.x + self_ambient[2] * normal.z +
                   (self_ambient[3] + self_ambient[4] * normal.y) * normal.y,
               0.0);
}
