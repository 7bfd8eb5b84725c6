// A small copy of the picture, with its depth in metres, for the next frame's reflections.
#include <diorama/scene.glsl>

in vec2 dio_uv;
layout(location = 0) out vec4 kept;

void main() {
    const float BRIGHTEST = 30.0; // or a bulb would be grain
    float depth = textureLod(dio_scene_depth, dio_uv, 0.0).r;
    kept = vec4(clamp(dio_color_at(dio_uv), 0.0, BRIGHTEST),
                depth > 0.0 ? min(dio_linear_depth(depth), 6e4) : 0.0);
}
