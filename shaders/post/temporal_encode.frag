// The first step, for each drawn pixel: its light, in steps that look even, and its luma.
#include "temporal.glsl"
#include <diorama/scene.glsl>

layout(location = 0) out vec4 result;

void main() {
    vec3 light = max(texelFetch(dio_scene_color, ivec2(gl_FragCoord.xy), 0).rgb, 0.0);
    vec3 color = max(compressed(light), 0.0);
    result = rounded(vec4(sqrt(color), (TO_YCOCG * color).x));
}
