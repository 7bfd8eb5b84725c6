// The first step, for each drawn pixel: its light, in steps that look even, and its luma.
#include "temporal.glsl"
#include <diorama/scene.glsl>

layout(location = 0) out vec4 result;

void main() {
    vec3 light = texelFetch(dio_scene_color, ivec2(gl_FragCoord.xy), 0).rgb;
    // What is no number would stay in the history for good, and spread.
    light = dio_storable(mix(light, vec3(0.0), isnan(light)));
    vec3 color = max(compressed(light), 0.0);
    result = rounded(vec4(sqrt(color), (TO_YCOCG * color).x));
}
