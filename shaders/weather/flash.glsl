// The light of a lightning strike.

uniform vec3 self_flash; // black between strikes
uniform vec3 self_flash_direction;

// What it adds to the clouds in a direction.
vec3 self_flash_glow(vec3 direction) {
    float toward = 0.5 + 0.5 * dot(direction, self_flash_direction);
    toward *= toward;
    toward *= toward;
    return self_flash * (0.05 + 0.45 * toward * toward * toward);
}
