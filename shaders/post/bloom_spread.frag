// One level up the bloom pyramid. The weights sum to 1, so the glow keeps its energy.
#include "blur.glsl"

uniform sampler2D self_larger;
uniform sampler2D self_smaller;

in vec2 dio_uv;
layout(location = 0) out vec4 result;

const float SPREAD = 0.75; // the share of the light that goes to wider levels

void main() {
    vec3 narrow = textureLod(self_larger, dio_uv, 0.0).rgb;
    result = vec4(mix(narrow, blurred(self_smaller, dio_uv, 0.6), SPREAD), 1.0);
}
