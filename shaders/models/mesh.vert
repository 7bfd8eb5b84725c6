#include <diorama/vertex.glsl>

#include "instance.glsl"

uniform float self_flutter_phase; // radians

layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec3 vertex_color; // square roots

out vec3 position;
out vec3 normal;
out vec2 uv;
out vec3 tint;
flat out float glow;
flat out float fade;
flat out uint object;

// Ripples run through the crown, a few metres long.
vec3 flutter(vec3 offset) {
    float phase = self_flutter_phase + dot(offset, vec3(1.3, 0.9, 1.7)) + 9.0 * look.y;
    return vec3(0.4, 1.0, 0.3) * (sin(phase) * motion.z * pliancy(middle() + offset));
}

void main() {
    vec3 offset = orient(vertex_position);
    position = bent(middle() + offset);
    normal = orient(vertex_normal) * inversesqrt(dot(row_x.xyz, row_x.xyz));
    uv = vertex_uv;
    tint = vertex_color * vertex_color;
    glow = look.x;
    fade = look.z;
    object = uint(look.w);
#ifdef FOLIAGE
    position += flutter(offset);
    tint *= leaf_tint();
#endif
    dio_project(position);
#ifdef NO_FACES
    gl_PointSize = max(2.0, dio_view_size.y / 300.0);
#endif
}
