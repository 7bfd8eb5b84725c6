// Lights the surfaces that the opaque stage stored.
#include <diorama/color.glsl>
#include <diorama/lighting.glsl>
#include <diorama/output/gbuffer.glsl>

uniform usampler2D dio_stored_surfaces;
uniform sampler2D dio_stored_depth;

layout(location = 0) out vec4 color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = dio_unproject(dio_screen_uv(), texelFetch(dio_stored_depth, pixel, 0).r);
    DioSurface surface = dio_unpack_surface(texelFetch(dio_stored_surfaces, pixel, 0), position);
    bool finished = (surface.kind & DIO_FINISHED) != 0u;
    color = vec4(dio_storable(finished ? surface.emission : dio_shade(surface)), 1.0);
}
