// After the opaque stage, a surface is lit as it is drawn.
#include "gbuffer.glsl"
#include "ids.glsl"
#include "motion.glsl"
#include <diorama/color.glsl>
#include <diorama/lighting.glsl>

layout(location = 0) out vec4 dio_color;
#ifdef DIO_STORES_IDS
layout(location = 3) out uvec4 dio_stored_surface;
#endif

void dio_output_color(DioSurface surface, vec3 color) {
    dio_cut_out(surface);
    dio_color = vec4(dio_storable(color), surface.opacity);
#ifdef DIO_STORES_IDS
    dio_store_id(surface.object);
    dio_stored_surface = dio_pack_surface(surface, false);
#endif
#ifdef DIO_BLENDED
    // A pixel has one motion, and that stays with what lies behind. What is blended over it can
    // only say that the pixel is not to be trusted for long.
    float presence = max(surface.opacity, min(dio_luminance(color), 1.0));
    dio_store_motion(vec3(0.0), max(surface.restlessness, 0.5 * presence));
#else
    dio_store_motion(dio_vertex_motion + surface.motion, surface.restlessness);
#endif
}

void dio_output(DioSurface surface) {
    dio_cut_out(surface);
    dio_output_color(surface, dio_shade(surface));
}
