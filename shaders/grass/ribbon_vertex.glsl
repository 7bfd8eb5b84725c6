// One vertex of a ribbon: all that strips and tessellation have in common.
#include "canopy.glsl"
#include "ribbon.glsl"
#include <diorama/vertex.glsl>

out vec4 color_and_light;
out vec4 normal_and_translucency;

// `along` runs from 0 at the root to 1 at the tip, and `across` from -1 to 1.
void emit_vertex(Ribbon ribbon, float along, float across) {
    vec3 near_leg = ribbon.control * along;
    vec3 far_leg = mix(ribbon.control, ribbon.tip, along);
    vec3 position = ribbon.root + mix(near_leg, far_leg, along) +
                    ribbon.side * (across * width_at(ribbon, along));
    dio_project(position, position + ribbon.motion * (ribbon.is_head ? 1.0 : along * along));

    vec3 face = normalize(cross(ribbon.side, far_leg - near_leg) + 1e-12);
    if (dot(face, dio_sight(position)) > 0.0) face = -face;
    // A rounded section, tilted towards the ground's normal so that the meadow is lit as a whole.
    vec3 rounded = face + normalize(ribbon.side) * (0.4 * across * (1.0 - along));
    float backlight = mix(ribbon.root_light - 0.5, 1.0, along);
#if DIO_QUALITY < DIO_QUALITY_HIGH
    backlight *= backlight; // stands in for the shadows that blades do not cast here
#endif
    vec4 near_look = vec4(mix(rounded, ribbon.ground_normal, 0.5), backlight);
    vec4 far_look = vec4(self_far_normal(ribbon.ground_normal), self_FAR_TRANSLUCENCY);
    normal_and_translucency = mix(near_look, far_look, ribbon.fade);

    color_and_light =
        mix(vec4(ribbon.root_color, ribbon.root_light), vec4(ribbon.tip_color, 1.0), along);
}
