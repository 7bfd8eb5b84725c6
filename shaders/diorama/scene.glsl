// What the view holds so far, from the surface stage on. It is safe to read while drawing: the
// host makes a copy, as the pass first uses a program that reads it. An `occlusion` hook may read
// the depth.
#include "frame.glsl"

// Linear HDR; in the display stage, sRGB-encoded. Filtered linearly and clamped.
uniform sampler2D dio_scene_color;
// The depth buffer: 0 where there is only sky. It has the size that the scene is drawn at, which
// may not be the picture's.
uniform sampler2D dio_scene_depth;

// From the resolve stage on, while any history is kept: from where each pixel's point is to where
// it was (xyz), and its restlessness. It has the size of the depth buffer.
uniform sampler2D dio_scene_motion;

vec3 dio_color_at(vec2 uv) {
    return textureLod(dio_scene_color, uv, 0.0).rgb;
}

// Metres along the camera's axis; the far distance for the sky.
float dio_depth_at(vec2 uv) {
    return dio_linear_depth(textureLod(dio_scene_depth, uv, 0.0).r);
}

vec3 dio_position_at(vec2 uv) {
    return dio_unproject(uv, textureLod(dio_scene_depth, uv, 0.0).r);
}
