// The light that is too bright for the display, exposed, at a quarter of the picture's size.
#include <diorama/scene.glsl>

uniform float self_gain;
uniform vec2 self_texel; // of the target

in vec2 dio_uv;
layout(location = 0) out vec4 result;

const float THRESHOLD = 0.6; // exposed light starts to glow here, gently at first
const float CEILING = 24.0;  // keeps a single glint from flashing over the whole picture

vec3 highlight(vec2 offset) {
    vec3 color = max(dio_color_at(dio_uv + offset * self_texel), 0.0) * self_gain;
    float peak = max(max(color.r, color.g), max(color.b, THRESHOLD));
    float excess = peak - THRESHOLD;
    return color * (min(excess * excess / (excess + 1.0), CEILING) / peak);
}

void main() {
    // Each bilinear tap averages four of the sixteen pixels.
    vec3 sum = highlight(vec2(-0.25, -0.25)) + highlight(vec2(0.25, -0.25)) +
               highlight(vec2(-0.25, 0.25)) + highlight(vec2(0.25, 0.25));
    result = vec4(sum / 4.0, 1.0);
}
