#include <diorama/vertex.glsl>

#include "instance.glsl"

uniform vec2 self_flutter_phases; // radians, now and a frame ago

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

vec3 vertex_in(Pose pose, float phase) {
    vec3 place = posed(pose, vertex_position);
#ifdef FOLIAGE
    // Ripples run through the crown, a few metres long.
    vec3 offset = orient(pose, vertex_position);
    phase = phase + dot(offset, vec3(1.3, 0.9, 1.7)) + 9.0 * look.y;
    place +=
        vec3(0.4, 1.0, 0.3) * (sin(phase) * pose.sway.z * pliancy(pose, middle(pose) + offset));
#endif
    return place;
}

void main() {
    position = vertex_in(present(), self_flutter_phases.x);
    normal = orient(present(), vertex_normal) * inversesqrt(dot(row_x.xyz, row_x.xyz));
    uv = vertex_uv;
    tint = vertex_color * vertex_color;
    glow = look.x;
    fade = look.z;
    object = uint(look.w);
#ifdef FOLIAGE

    tint *= leaf_tint();
#endif
    dio_project(position, vertex_in(previous(), self_flutter_phases.y));
#ifdef NO_FACES
    gl_PointSize = max(2.0, dio_view_size.y / 300.0);
#endif
}
