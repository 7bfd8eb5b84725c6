// The data layers show the nearest surface that is at least half opaque.
#include "motion.glsl"
#include <diorama/lighting.glsl>

uniform uint dio_instance;

layout(location = 0) out vec4 dio_normal;
layout(location = 1) out uvec2 dio_id;
layout(location = 2) out vec4 dio_flow;

void dio_output_color(DioSurface surface, vec3 color) {
    if (surface.opacity < 0.5) discard;
    dio_normal = vec4(normalize(surface.normal), 0.0);
    dio_id = uvec2(dio_instance, surface.object);
    dio_flow = vec4(dio_vertex_motion + surface.motion, 0.0);
}

void dio_output(DioSurface surface) {
    if (surface.opacity < 0.5) discard;
    DioSurface hooked = surface;
    dio_hook_surface(hooked);
    surface.normal = hooked.normal;
    dio_output_color(surface, vec3(0.0));
}
