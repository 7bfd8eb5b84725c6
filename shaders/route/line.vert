// A quad that faces the eye round one stroke, whose width is steady in the picture.
#include <diorama/vertex.glsl>

uniform vec3 self_anchor;
uniform vec3 self_head;
uniform vec3 self_head_before;
uniform float self_progress;
uniform float self_width;

// See Stroke in plugin.cpp. In place of a share of the way, -1 is a marker and -2 the head.
layout(location = 0) in vec4 from;
layout(location = 1) in vec4 to;

out vec2 place;      // along the stroke and across it, in radii
flat out float span; // its length, likewise
flat out uint object;

// Across the picture and up it, at a depth of 1.
vec2 on_screen(vec3 position, float depth) {
    return (mat3(dio_view) * (position - dio_eye)).xy / (dio_is_orthographic() ? 1.0 : depth);
}

void main() {
    bool is_head = from.w < -1.5;
    bool is_dot = from.w < 0.0;
    vec3 start = is_head ? self_head : self_anchor + from.xyz;
    vec3 end = is_head ? self_head : self_anchor + to.xyz;
    if (!is_dot)
        end = mix(start, end, clamp((self_progress - from.w) / max(to.w - from.w, 1e-9), 0.0, 1.0));
    vec2 depths = vec2(dot(start - dio_eye, dio_forward), dot(end - dio_eye, dio_forward));
    bool shows = min(depths.x, depths.y) > 0.0 &&
                 (is_head ? self_progress > 0.0 && self_progress < 1.0 : from.w < self_progress);

    // It is never thinner than a pixel, or it would break up.
    float pixels = max(0.5 * self_width * dio_view_size.y / 1080.0, 0.75) * (is_dot ? 2.0 : 1.0);
#ifdef OUTLINE
    pixels *= is_dot ? 1.25 : 1.4;
#endif
    vec2 run = on_screen(end, depths.y) - on_screen(start, depths.x);
    vec2 along = dot(run, run) > 1e-20 ? normalize(run) : vec2(1.0, 0.0);
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0 - 1.0;
    span = length(run) / (pixels * dio_pixel_size(1.0));
    place = corner + vec2(corner.x > 0.0 ? span : 0.0, 0.0);
    object = uint(is_dot);

    float depth = corner.x > 0.0 ? depths.y : depths.x;
    vec2 offset =
        (corner.x * along + corner.y * vec2(-along.y, along.x)) * (pixels * dio_pixel_size(depth));
    vec3 position = (corner.x > 0.0 ? end : start) + vec3(offset, 0.0) * mat3(dio_view);

    // It comes towards the eye by more than the land's mesh may be off. The line comes further than
    // its outline, and a dot further than both.
    float nearer = (is_dot ? 0.035 : 0.025) + 0.00004 * self_width * self_width;
#ifndef OUTLINE
    nearer += 0.006;
#endif
    position -=
        (dio_is_orthographic() ? dio_forward * (700.0 * dio_pixel_size(1.0)) : position - dio_eye) *
        min(nearer, 0.2);
    dio_project(shows ? position : start,
                position + (is_head ? self_head_before - self_head : vec3(0.0)));
}
