// The picture of the clouds, from the quarter of it that this frame has drawn and the last.
#include "cloud_light.glsl"
#include <diorama/history.glsl>

uniform sampler2D self_fresh_clouds; // in its corner
uniform sampler2D self_previous_clouds;
uniform vec2 self_cloud_size;
uniform ivec2 self_turn;        // the texel of each square of four that is fresh
uniform vec3 self_cloud_travel; // of the camera through the layer, since the last frame

in vec2 dio_uv;
layout(location = 0) out vec4 result;

const float USUAL_HEIGHT = 250.0; // metres above the layer's base, of what is seen of a cloud

void main() {
    vec3 direction = dio_view_direction(dio_uv + dio_jitter);
    float distance =
        distance_to_shell(abs(direction), self_deck.x > 0.0 ? self_deck.x + USUAL_HEIGHT : 1e4);
    vec2 before = dio_previous_place(vec4(direction * distance + self_cloud_travel, 0.0)).xy;

    vec2 square =
        min(0.5 * (gl_FragCoord.xy - vec2(self_turn)) + 0.25, ceil(0.5 * self_cloud_size) - 0.51);
    vec4 fresh = textureLod(self_fresh_clouds, square / self_cloud_size, 0.0);
    vec4 kept = max(dio_sample_sharply(self_previous_clouds, before), 0.0);
    bool is_fresh = (ivec2(gl_FragCoord.xy) & 1) == self_turn;
    // So much as a fifth is no cloud's edge moving, but a sudden change of the light or the
    // weather.
    float change = abs(fresh.g - kept.g) / max(fresh.g + kept.g, 1e-6);
    result = is_fresh || before != clamp(before, 0.0, 1.0) || change > 0.2 ? fresh : kept;
}
