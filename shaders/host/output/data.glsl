// The data layers show the nearest surface that is at least half opaque.
#include "motion.glsl"
#include <diorama/lighting.glsl>

uniform uint dio_instance;

layout(location = 0) out vec4 dio_normal;
layout(location = 1) out uvec4 dio_id;
layout(location = 2) out vec4 dio_flow;
layout(location = 3) out vec4 dio_albedo;

uint dio_category_of(DioSurface surface) {
    return surface.category != 0u                    ? surface.category
           : (surface.kind & DIO_KIND_GROUND) != 0u  ? DIO_CATEGORY_GROUND
           : (surface.kind & DIO_KIND_LIQUID) != 0u  ? DIO_CATEGORY_WATER
           : (surface.kind & DIO_KIND_FOLIAGE) != 0u ? DIO_CATEGORY_TREE
                                                     : DIO_CATEGORY_OBJECT;
}

// A metal keeps its colour in what it mirrors, and nothing else mirrors so much.
vec3 dio_base_color(DioSurface surface) {
    float metal =
        smoothstep(0.08, 0.2, max(surface.specular.r, max(surface.specular.g, surface.specular.b)));
    return mix(surface.albedo, vec3(1.0), surface.specular * metal);
}

void dio_output_color(DioSurface surface, vec3 color) {
    if (surface.opacity < 0.5) discard;
    dio_id = uvec4(dio_instance, surface.object, dio_category_of(surface), surface.copy);
#ifdef DIO_LOOKS
    dio_normal = vec4(normalize(surface.normal), 0.0);
    dio_albedo = vec4(dio_base_color(surface), 1.0);
#endif
    dio_flow = vec4(dio_vertex_motion + surface.motion, 0.0);
}

void dio_output(DioSurface surface) {
    if (surface.opacity < 0.5) discard;
    DioSurface hooked = surface;
    dio_hook_surface(hooked);
    surface.normal = hooked.normal;
    surface.albedo = hooked.albedo;
    dio_output_color(surface, vec3(0.0));
}
