// Lays veil_march.frag's picture over the view. A pixel gets the share that lies before it.
#include "veil_depth.glsl"
#include <diorama/fragment.glsl>

uniform sampler2D self_veil_light;
uniform sampler2D self_veil_reach;

void main() {
    bool is_veiled;
    float distance = length(sight_at(dio_screen_uv(), is_veiled));
    vec4 light = textureLod(self_veil_light, dio_screen_uv(), 0.0);
    vec2 reach = textureLod(self_veil_reach, dio_screen_uv(), 0.0).xy / max(light.a, 1e-4);
    // The last of a cloud that ends at the land is where the land is farthest in the texel.
    float share = clamp((1.02 * distance - reach.x) / (reach.y - reach.x + 1.0), 0.0, 1.0);
    light *= is_veiled ? share : 0.0;

    DioSurface surface = dio_surface_at(vec3(0.0), vec3(0.0, 1.0, 0.0), vec3(1.0));
    surface.opacity = min(light.a, 1.0);
    dio_output_color(surface, light.rgb);
}
