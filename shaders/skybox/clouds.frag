// The clouds of one view, at reduced size: the light in front of whatever is beyond them, and how
// much of that they hide. The computed sky is smooth enough to be drawn here with them.
#include "cirrus.glsl"
#include "cumulus.glsl"
#include <diorama/color.glsl>
#include <diorama/history.glsl>

uniform vec4 self_cloud_placing;

in vec2 dio_uv;
layout(location = 0) out vec4 result;

void main() {
    vec2 place = dio_uv * self_cloud_placing.xy + self_cloud_placing.zw;
    place = (dio_view_region.xy + place * dio_view_region.zw) / dio_view_size;
#ifdef DIO_TEMPORAL
    place += dio_jitter; // History wants its texels to hold still.
#endif
    vec3 direction = self_shown(dio_view_direction(place));
    vec3 sky = self_sky(direction);
    result = vec4(0.0);
#ifndef BELOW_HORIZON
#ifndef ONLY_CIRRUS
    result = cumulus(dio_eye, direction, sky, FARTHEST).light;
#endif
    result += (1.0 - result.a) * cirrus(direction, sky);
#endif
#if self_SOURCE == self_COMPUTED
    result.rgb += (1.0 - result.a) * sky;
#endif
    result.rgb = dio_storable(result.rgb);
}
