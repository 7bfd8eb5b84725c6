// The last step, for each pixel of the picture: the sum of the frames, as light.
#include "temporal.glsl"

uniform sampler2D self_sum;

in vec2 dio_uv;
layout(location = 0) out vec4 result;

void main() {
    vec3 color = max(FROM_YCOCG * textureLod(self_sum, dio_uv, 0.0).rgb, 0.0);
    result = rounded(vec4(dio_storable(expanded(color)), 1.0));
}
