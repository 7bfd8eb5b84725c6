// The shadow of a real land; see land_shadow.hpp.
#include "overview.glsl"
#include <diorama/frame.glsl>
#include <diorama/surface.glsl>

uniform sampler2D self_shadow_depths;

void self_sun_visibility(inout vec3 visibility, DioSurface surface) {
    const float DEEPEST = 32.0; // cells
    vec2 uv = self_overview_uv(surface.position);
    float above = dio_world(surface.position).y - textureLod(self_overview_heights, uv, 0.0).r;
    above /= self_overview_spacing;
    // A mesh misses the land by more the further off it is.
    float slack = 0.3 + 0.004 * length(surface.position) / self_overview_spacing;
    float depth = DEEPEST * textureLod(self_shadow_depths, uv, 0.0).r - max(above - slack, 0.0);
    // Not the walls of its plinth.
    vec4 inside = (surface.position.xzxz - self_bounds) * vec4(1.0, 1.0, -1.0, -1.0);
    bool is_reached =
        self_is_on_overview(uv) && (all(greaterThan(inside, vec4(0.5 * self_overview_spacing))) ||
                                    (surface.kind & DIO_KIND_GROUND) != 0u);
    visibility *= is_reached ? 1.0 - smoothstep(-0.05, 0.45, depth) : 1.0;
}
