// What the picture shows at a pixel: the nearest opaque surface, or water. For the transparent
// stage and later, in a pass that reads "dio_scene_surfaces". It is as it was before `surface`
// hooks.
#include "../host/output/stored.glsl"
#include "history.glsl"
#include "scene.glsl"

struct DioPixel {
    bool is_sky; // then it has only a position, a depth and motion
    vec3 position;
    float depth; // metres along the camera's axis
    vec3 normal;
    vec3 albedo;
    float roughness;
    uint kind;
    uint instance; // the entry's place in the scene, from 1
    uint object;
    vec2 motion; // to where it was a frame ago, as a share of the picture; 0 unless history is kept
};

DioPixel dio_pixel_at(vec2 uv) {
    // The scene was drawn with a jitter, which the picture has lost once it is resolved.
    vec2 drawn = uv - dio_view_jitter + dio_jitter;
    float depth = textureLod(dio_scene_depth, drawn, 0.0).r;
    bool is_sky = depth == 0.0;
    vec3 position = dio_unproject(uv, depth);
    DioSurface surface = dio_unpack_surface(
        is_sky ? uvec4(0u) : textureLod(dio_scene_surfaces, drawn, 0.0), position);
    uvec2 ids = is_sky ? uvec2(0u) : textureLod(dio_scene_ids, drawn, 0.0).xy;
    vec4 before = vec4(position + textureLod(dio_scene_motion, drawn, 0.0).xyz, float(!is_sky));
    vec2 motion = dio_previous_place(before).xy - (uv - dio_view_jitter);
#ifdef DIO_ORTHOGRAPHIC
    if (is_sky) motion = vec2(0.0);
#endif
#ifdef DIO_PANORAMA
    if (dio_is_joined > 0.0) motion = vec2(0.0);
#endif
    return DioPixel(is_sky, position, dio_linear_depth(depth), is_sky ? vec3(0.0) : surface.normal,
                    surface.albedo, min(surface.roughness, 1.0), surface.kind, ids.x, ids.y,
                    motion);
}
