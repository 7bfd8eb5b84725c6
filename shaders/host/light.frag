// Lights the surfaces that the opaque stage stored.
#include <diorama/color.glsl>
#include <diorama/lighting.glsl>
#include <diorama/scene.glsl>

#include "output/stored.glsl"

// Multiplies in how much of the sky's light gets past the opaque things round a surface. Only this
// pass calls it, for every pixel, so it may read the depth of scene.glsl and take derivatives.
#pragma hook occlusion(inout float open, DioSurface surface)

// The same for the sky that a surface mirrors.
#pragma hook reflection_occlusion(inout float open, DioSurface surface)

in vec2 dio_uv;
in vec4 dio_far_point;
layout(location = 0) out vec4 color;

void main() {
    float depth = textureLod(dio_scene_depth, dio_uv, 0.0).r;
    vec4 point = dio_far_point + depth * dio_inverse_view_projection[2];
    vec3 position = point.xyz / point.w;
    uvec4 bits = textureLod(dio_scene_surfaces, dio_uv, 0.0);
    DioSurface surface = dio_unpack_surface(bits, position);
#ifdef DIO_KEEPS_SURFACES
    surface.object = textureLod(dio_scene_ids, dio_uv, 0.0).y;
#endif
    float stored = surface.occlusion;
    dio_hook_occlusion(surface.occlusion, surface);
    surface.hemmed = max(stored - surface.occlusion, 0.0);
    dio_hook_reflection_occlusion(surface.outlook, surface);
    color = vec4(dio_storable(dio_is_finished(bits) ? surface.emission : dio_shade(surface)), 1.0);
}
