// Notes, before the later stages change them, how opaque a picture is and whether it has any light.
#include <diorama/scene.glsl>

in vec2 dio_uv;
layout(location = 0) out vec2 matte;

void main() {
    vec4 color = textureLod(dio_scene_color, dio_uv, 0.0);
    matte = vec2(clamp(color.a, 0.0, 1.0), float(any(greaterThan(color.rgb, vec3(1e-4)))));
}
