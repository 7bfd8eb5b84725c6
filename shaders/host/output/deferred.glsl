// The opaque stage stores surfaces, so that each pixel is lit once however often it is covered.
#include "gbuffer.glsl"
#include "ids.glsl"
#include "motion.glsl"

layout(location = 0) out uvec4 dio_stored_surface;

void dio_flatten_layers(inout DioSurface surface); // A program with layers includes lighting.glsl.

void dio_output(DioSurface surface) {
    dio_cut_out(surface);
#if defined(DIO_COAT) || defined(DIO_SHEEN)
    dio_flatten_layers(surface);
#endif
    dio_stored_surface = dio_pack_surface(surface, false);
    dio_store_id(surface.object);
    dio_store_motion(dio_vertex_motion + surface.motion, surface.restlessness);
}

void dio_output_color(DioSurface surface, vec3 color) {
    surface.emission = color;
    dio_cut_out(surface);
    dio_stored_surface = dio_pack_surface(surface, true);
    dio_store_id(surface.object);
    dio_store_motion(dio_vertex_motion + surface.motion, surface.restlessness);
}
