// Filters the supersampled picture down. The kernel is a bell that overlaps its neighbours, so a
// thin thing weighs much the same wherever in a pixel it falls, and flickers less as it moves.
// Bright samples weigh less (Karis 2014), so that edges stay smooth after tone mapping.
#include <diorama/color.glsl>
#include <diorama/scene.glsl>

layout(location = 0) out vec4 color;

const float RADIUS = 1.1; // pixels

void main() {
    ivec2 size = textureSize(dio_scene_color, 0);
    vec2 scale = vec2(size) / dio_view_size;
    vec2 center = gl_FragCoord.xy * scale - 0.5;
    vec2 reach = RADIUS * scale;
    ivec2 first = max(ivec2(ceil(center - reach)), 0);
    ivec2 last = min(ivec2(center + reach), size - 1);

    vec4 sum = vec4(0.0);
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) {
            vec2 away = (vec2(x, y) - center) / reach;
            float bell = max(1.0 - dot(away, away), 0.0);
            vec3 texel = texelFetch(dio_scene_color, ivec2(x, y), 0).rgb;
            sum += vec4(texel, 1.0) * (bell * bell / (1.0 + dio_luminance(texel)));
        }
    }
    color = vec4(sum.rgb / sum.a, 1.0);
}
