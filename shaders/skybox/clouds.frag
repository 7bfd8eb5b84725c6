// The clouds of one view, at reduced size: premultiplied radiance and opacity.
#include "cirrus.glsl"
#include "cumulus.glsl"

uniform vec4 self_region; // the part of the view that is drawn, in its pixels

in vec2 dio_uv;
layout(location = 0) out vec4 result;

void main() {
    vec3 direction = dio_view_direction((self_region.xy + dio_uv * self_region.zw) / dio_view_size);
    vec3 sky = self_sky(direction);
    vec4 near = cumulus(direction, sky);
    result = near + (1.0 - near.a) * cirrus(direction, sky);
}
