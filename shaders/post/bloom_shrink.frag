// One level down the bloom pyramid.
#include "blur.glsl"

uniform sampler2D self_larger;

in vec2 dio_uv;
layout(location = 0) out vec4 result;

void main() {
    // At this reach the taps weigh four texels 1:3:3:1 along each axis.
    result = vec4(blurred(self_larger, dio_uv, 0.75), 1.0);
}
