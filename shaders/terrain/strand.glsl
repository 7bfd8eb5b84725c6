// A beach: its sand, and what the sea has left on it.
#include <diorama/surface.glsl>

uniform float self_waterline; // where the beaches are, relative to the camera
uniform float self_tide;      // where the water is, or far below
uniform float self_beach;     // how far the sand reaches above it

// A factor on the sand's colour, and a bump. `broad` and `fine` are the ground's pattern.
vec4 strand_at(vec3 position, vec4 broad, vec4 fine) {
    float level = (position.y - self_waterline) / self_beach + 0.22 * broad.a + 0.03 * fine.a;
    // The pattern is the slope of the ripples. Waves smooth them away, up to the tide line.
    const float TIDE_LINE = 0.42;
    float dry = smoothstep(TIDE_LINE - 0.03, TIDE_LINE + 0.1, level);
    float ripples = fine.g * (0.7 + 1.8 * broad.a) * (level > 0.0 ? 0.35 + 0.9 * dry : 1.0) +
                    0.35 * broad.g * dry;
    vec3 color = mix(vec3(0.9, 0.88, 0.84), vec3(1.03, 1.05, 1.12), level > 0.0 ? dry : 0.7) *
                 (1.0 + 0.42 * ripples + 0.16 * fine.b + 0.3 * broad.a + 0.2 * broad.b);

    // Weed lies along it, and along an older one above.
    vec2 lines = max(1.0 - abs(level - vec2(TIDE_LINE, 0.62)) / vec2(0.045, 0.03), 0.0);
    float weed =
        clamp(3.0 * max(lines.x, 0.75 * lines.y) * (0.45 + 1.6 * broad.r + 2.2 * fine.r) - 0.75,
              0.0, 0.9);
    color = mix(color, vec3(0.2, 0.18, 0.15), weed);

    // Pebbles gather in beds, most of all there. The pattern has them with their shadows.
    float bed = clamp(0.25 + 5.0 * (broad.b + 0.6 * broad.a) + lines.x, 0.0, 1.0);
    float pebble = smoothstep(0.11, 0.19, fine.b) * bed;
    color = mix(color, vec3(0.55, 0.62, 0.85) * (1.0 + 3.5 * fine.a), pebble) *
            (1.0 + 1.6 * min(fine.b, 0.0) * bed);
    return vec4(color, mix(ripples, 2.0 * fine.b, pebble) + weed * fine.r);
}

// The sand that waves have just left is dark and glossy.
void wet_by_the_sea(inout DioSurface surface, float blotch) {
    float level = (surface.position.y - self_tide) / self_beach;
    float wet = (1.0 - smoothstep(0.1, 0.3, level + 0.15 * blotch)) * smoothstep(-0.7, 0.0, level);
    surface.albedo *= 1.0 - wet * vec3(0.3, 0.34, 0.38);
    surface.specular += 0.02 * wet;
    surface.roughness -= 0.5 * wet * smoothstep(-0.4, -0.1, level);
}
