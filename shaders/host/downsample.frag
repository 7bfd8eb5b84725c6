// Filters the supersampled picture down: a box filter, in which bright samples weigh less
// (Karis 2014) so that edges stay smooth after tone mapping.
#include <diorama/color.glsl>
#include <diorama/scene.glsl>

layout(location = 0) out vec4 color;

void main() {
    ivec2 size = textureSize(dio_scene_color, 0);
    vec2 scale = vec2(size) / dio_view_size;
    vec2 low = floor(gl_FragCoord.xy) * scale;
    vec2 high = low + scale;
    ivec2 last = min(ivec2(high - 1e-2), size - 1);

    vec4 sum = vec4(0.0);
    for (int y = int(low.y); y <= last.y; ++y) {
        for (int x = int(low.x); x <= last.x; ++x) {
            vec2 covered = min(vec2(x, y) + 1.0, high) - max(vec2(x, y), low);
            vec3 texel = texelFetch(dio_scene_color, ivec2(x, y), 0).rgb;
            sum += vec4(texel, 1.0) * (covered.x * covered.y / (1.0 + dio_luminance(texel)));
        }
    }
    color = vec4(sum.rgb / sum.a, 1.0);
}
