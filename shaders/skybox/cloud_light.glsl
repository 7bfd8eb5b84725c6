// What cumulus and cirrus share. Points are in metres: x and z on the cloud map, y above the base.
#include "cloud_map.glsl"
#include "sky.glsl"

uniform sampler3D self_billows;
uniform vec3 self_cloud_ambient;

const float PLANET_RADIUS = 3.0e6; // half the real one, to bring the clouds' horizon nearer

// Between -0.5 and 0.5; it repeats in every unit of `place`.
float billow(vec3 place) {
    return textureLod(self_billows, place, 0.0).r - 0.5;
}

// Metres along a rising ray to a shell that curves with the planet, `height` above the eye.
float distance_to_shell(vec3 direction, float height) {
    return 2.0 * height /
           (direction.y + sqrt(direction.y * direction.y + 2.0 * height / PLANET_RADIUS));
}

// Henyey and Greenstein's phase function, scaled so that even scattering is 1.
float phase(float cosine, float g) {
    float spread = inversesqrt(1.0 + g * g - 2.0 * g * cosine);
    return (1.0 - g * g) * spread * spread * spread;
}
