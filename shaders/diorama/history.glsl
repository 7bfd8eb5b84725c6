// Finding what this frame shows in the frame before. For the main view.
#include "frame.glsl"

// Takes a position of this frame to where the previous camera saw it, without any jitter.
uniform mat4 dio_previous_view_projection;
uniform vec3 dio_previous_eye;
// How far right and up the scene is moved in this frame, as a share of the picture.
uniform vec2 dio_jitter;
uniform vec2 dio_view_jitter; // the same of this view's projection, which a resolved picture lacks

// Where a position (w = 1) or a direction (w = 0) was in the picture, and metres along the camera's
// axis. What was behind the camera is far outside the picture.
vec3 dio_previous_place(vec4 point) {
    vec4 clip = dio_previous_view_projection * point;
#ifdef DIO_ORTHOGRAPHIC
    if (point.w > 0.0) return vec3(0.5 + 0.5 * clip.xy, dio_linear_depth(clip.z));
#endif
    return vec3(clip.w > 0.0 ? 0.5 + 0.5 * clip.xy / clip.w : vec2(-8.0), clip.w);
}

// A texture by Catmull and Rom's cubic, which blurs history far less than a bilinear lookup does.
// Five lookups stand for sixteen texels, leaving out the corners (Jimenez 2016).
vec4 dio_sample_sharply(sampler2D map, vec2 uv) {
    vec2 size = vec2(textureSize(map, 0));
    vec2 first = floor(uv * size - 0.5);
    vec2 t = uv * size - 0.5 - first;
    vec2 before = -0.5 * t * (1.0 - t) * (1.0 - t);
    vec2 after = -0.5 * t * t * (1.0 - t);
    vec2 middle = 1.0 - before - after;
    vec2 low = (first - 0.5) / size;
    vec2 high = (first + 2.5) / size;
    vec2 between = (first + 0.5 + t * (0.5 + t * (2.0 - 1.5 * t)) / middle) / size;

    vec4 weights = vec4(before.x, after.x, before.y, after.y) * middle.yyxx;
    vec4 sum = textureLod(map, between, 0.0) * (middle.x * middle.y) +
               textureLod(map, vec2(low.x, between.y), 0.0) * weights.x +
               textureLod(map, vec2(high.x, between.y), 0.0) * weights.y +
               textureLod(map, vec2(between.x, low.y), 0.0) * weights.z +
               textureLod(map, vec2(between.x, high.y), 0.0) * weights.w;
    return sum / (middle.x * middle.y + dot(weights, vec4(1.0)));
}
