// Follows a surface's reflection through the depth buffer, as a cone that widens with roughness.
#include <diorama/random.glsl>
#include <diorama/scene.glsl>
#include <diorama/surface.glsl>

#include "occlusion_inputs.glsl"

void self_reflection_occlusion(inout float open, DioSurface surface) {
    const int STEPS = 12;
    const float FURTHEST = 0.3; // as a share of the view's height
    const float ROUGHEST = 0.7; // from here on, the diffuse light's occlusion stands for it

    float depth = dot(surface.position - dio_eye, dio_forward);
    float pixel = dio_pixel_size(depth);
    float reach = min(self_occlusion_radius, FURTHEST * dio_view_size.y * pixel);
    vec3 ray = reflect(normalize(dio_sight(surface.position)), surface.normal);
    vec4 start = dio_view_projection * vec4(surface.position + surface.normal * pixel, 1.0);
    vec4 stride = dio_view_projection * vec4(ray, 0.0);
    float spread = 0.1 + 2.0 * surface.roughness * surface.roughness;
    float gloss = 1.0 - smoothstep(0.7 * ROUGHEST, ROUGHEST, surface.roughness);
    float noise = dio_noise(gl_FragCoord.xy);

    float hidden = 0.0;
    int steps = gloss > 0.0 && (surface.kind & DIO_KIND_FOLIAGE) == 0u ? STEPS : 0;
    for (int step = 0; step < steps; ++step) {
        float share = (float(step) + noise) / float(STEPS);
        float distance = 2.0 * pixel + reach * share * share;
        vec4 clip = start + stride * distance;
        vec2 place = floor((0.5 + 0.5 * clip.xy / clip.w) * dio_view_size) + 0.5;
        // How far the ray is behind what is seen there. That is taken to be about as thick as it is
        // far away.
        float behind =
            (dio_linear_depth(clip.z / clip.w) - dio_depth_at(place / dio_view_size)) / distance;
        float cover = smoothstep(0.0, spread, behind) * (1.0 - smoothstep(1.5, 2.5, behind));
        if (place == dio_in_region(place))
            hidden = max(hidden, cover * min(4.0 - 4.0 * share, 1.0));
    }
    open *= 1.0 - hidden * gloss * min(self_occlusion_strength, 1.0);
}
