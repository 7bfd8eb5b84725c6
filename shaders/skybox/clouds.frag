// The clouds of one view, at reduced size: the light in front of whatever is beyond them, and how
// much of that they hide. The computed sky is smooth enough to be drawn here with them.
#include "cirrus.glsl"
#include "cumulus.glsl"
#include <diorama/color.glsl>

in vec2 dio_uv;
layout(location = 0) out vec4 result;

void main() {
    vec3 direction =
        dio_view_direction((dio_view_region.xy + dio_uv * dio_view_region.zw) / dio_view_size);
    vec3 sky = self_sky(direction);
    result = vec4(0.0);
#ifndef BELOW_HORIZON
    if (direction.y > 0.0) {
        result = cumulus(direction, sky);
        result += (1.0 - result.a) * cirrus(direction, sky);
    }
#endif
#if self_SOURCE == self_COMPUTED
    result.rgb += (1.0 - result.a) * sky;
#endif
    result.rgb = dio_storable(result.rgb);
}
