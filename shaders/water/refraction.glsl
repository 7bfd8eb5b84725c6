// What lies beyond the surface, from the picture that is already drawn.
#include <diorama/scene.glsl>

uniform float self_distortion;

struct Beyond {
    vec2 pixel;
    vec3 position;
    float distance; // from the surface; negative for something in front of it
};

// How far a small step in the world moves a point's image, were it a metre from the eye.
vec2 on_screen(vec3 step_taken) {
    return 0.5 * (dio_view_projection * vec4(step_taken, 0.0)).xy;
}

// Whole pixels, since filtering would mix in the edges of things in front.
Beyond beyond_at(vec2 pixel, vec3 surface) {
    const float ENDLESS = 1e4;

    pixel = dio_in_region(pixel);
    float depth = textureLod(dio_scene_depth, pixel / dio_view_size, 0.0).r;
    vec3 offset = dio_sight(surface);
    float metres = length(offset);
    float beyond = depth > 0.0 ? metres * (dio_linear_depth(depth) / dot(offset, dio_forward) - 1.0)
                               : ENDLESS + metres * 10.0;
    return Beyond(pixel, surface + offset * (beyond / metres), beyond);
}

// Looks `shift` aside from `straight`, unless that finds something on this side of the surface.
Beyond refracted(Beyond straight, vec2 shift, vec3 surface) {
    vec2 pixel = gl_FragCoord.xy + shift * self_distortion * dio_view_size;
    Beyond bent = beyond_at(pixel, surface);
    return bent.distance > 0.0 ? bent : straight;
}

vec3 color_of(Beyond beyond) {
    return texelFetch(dio_scene_color, ivec2(beyond.pixel), 0).rgb;
}
