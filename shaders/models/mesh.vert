#include <diorama/vertex.glsl>

#include "deforming.glsl"
#include "instance.glsl"

uniform vec2 self_flutter_phases; // radians, now and a frame ago

layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec2 vertex_uv;
layout(location = 3) in vec4 vertex_color; // square roots, and opacity
// See Extra in plugins/models/model_data.hpp.
layout(location = 13) in uvec4 extra; // the second UVs, the tangent, the first morph
layout(location = 14) in uvec4 influences;

out vec3 position;
out vec3 normal;
out vec4 tint;
flat out vec4 traits; // glow, fade to the impostor, and the scene's roughness and metalness
flat out uvec2 object;
#ifdef TANGENTS
out vec4 tangent;
#endif
#ifdef TRANSMISSION
flat out float scale;
#endif

#ifdef MAPS
uniform vec3 self_map_rows[2 * MAPS];
out vec2 places[MAPS];

void lay_maps() {
    for (int map = 0; map < MAPS; ++map) {
        bool is_second = SECOND_UVS != 0 && (SECOND_UVS >> map & 1) != 0;
        vec3 uv = vec3(is_second ? uintBitsToFloat(extra.xy) : vertex_uv, 1.0);
        places[map] = vec2(dot(self_map_rows[2 * map], uv), dot(self_map_rows[2 * map + 1], uv));
    }
}
#endif

vec4 stored_tangent() {
    int bits = int(extra.z);
    return vec4(bitfieldExtract(bits, 0, 10), bitfieldExtract(bits, 10, 10),
                bitfieldExtract(bits, 20, 10), bits >> 30) /
           vec4(511.0, 511.0, 511.0, 1.0);
}

Vertex animated(int frames_ago) {
    Vertex vertex = Vertex(vertex_position, vertex_normal, stored_tangent().xyz);
    int posture = int(more.x) + frames_ago * self_posture_layout.y;
#ifdef MORPHED
    vertex = morphed(vertex, posture, extra.w);
#endif
#ifdef JOINTED
    vertex = skinned(vertex, posture, influences);
#endif
    return vertex;
}

vec3 placed(vec3 point, Pose pose, float phase) {
    vec3 place = posed(pose, point);
#ifdef FOLIAGE
    // Ripples run through the crown, a few metres long.
    vec3 offset = orient(pose, point);
    phase = phase + dot(offset, vec3(1.3, 0.9, 1.7)) + 9.0 * look.y;
    place +=
        vec3(0.4, 1.0, 0.3) * (sin(phase) * pose.sway.z * pliancy(pose, middle(pose) + offset));
#endif
    return place;
}

void main() {
    Vertex vertex = animated(0);
    position = placed(vertex.position, present(), self_flutter_phases.x);
    normal = orient(present(), vertex.normal) / length(row_x.xyz);
    tint = vec4(vertex_color.rgb * vertex_color.rgb * own_color(), vertex_color.a);
    traits = vec4(look.xz, unpackUnorm2x16(more.w));
    object = own_name();
#ifdef MAPS
    lay_maps();
#endif
#ifdef TANGENTS
    tangent = vec4(orient(present(), vertex.tangent) / length(row_x.xyz), stored_tangent().w);
#endif
#ifdef TRANSMISSION
    scale = length(row_x.xyz);
#endif
#ifdef FOLIAGE
    tint.rgb *= leaf_tint();
#endif
    dio_project(position, placed(animated(1).position, previous(), self_flutter_phases.y));
#ifdef NO_FACES
    gl_PointSize = max(2.0, dio_view_size.y / 300.0);
#endif
}
