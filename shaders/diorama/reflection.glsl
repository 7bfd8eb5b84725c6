// Looks up what dio::draw_reflection() has drawn; see reflection.hpp. A flat mirror shows it at
// dio_screen_uv(). It has the air beyond the plane already, but not the air before it.
#include "frame.glsl"

uniform float self_dio_has_reflection;
uniform vec4 self_dio_reflection_window; // the corners of the part that was drawn
uniform sampler2D self_dio_reflection_color;
uniform sampler2D self_dio_reflection_depth;

// False beyond the scene's limits on views: show dio_sky_color() then.
bool dio_has_reflection() {
    return self_dio_has_reflection > 0.0;
}

// The nearest place in the part that was drawn.
vec2 dio_reflection_uv(vec2 uv) {
    return clamp(uv, self_dio_reflection_window.xy, self_dio_reflection_window.zw);
}

vec3 dio_reflection_at(vec2 uv) {
    return textureLod(self_dio_reflection_color, dio_reflection_uv(uv), 0.0).rgb;
}

// How much of the way to the mirror image lies beyond this fragment: 0 for what touches the
// mirror, and nearly 1 for the sky. Blur and distortion should grow with it.
float dio_reflection_share_beyond(vec2 uv) {
    float depth = textureLod(self_dio_reflection_depth, dio_reflection_uv(uv), 0.0).r;
    return max(1.0 - dio_linear_depth(gl_FragCoord.z) / dio_linear_depth(depth), 0.0);
}
