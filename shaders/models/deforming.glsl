// Morphs a vertex, and moves it with its joints; see Postures in plugins/models/postures.hpp.

uniform samplerBuffer self_postures;
uniform samplerBuffer self_morphs; // see Morph in plugins/models/rig.hpp
uniform ivec2 self_posture_layout; // where a posture's weights start, and its length

struct Vertex {
    vec3 position;
    vec3 normal;
    vec3 tangent;
};

Vertex morphed(Vertex vertex, int posture, uint first_morph) {
    int texel = 3 * int(first_morph);
    vec4 normal;
    do {
        vec4 position = texelFetch(self_morphs, texel);
        normal = texelFetch(self_morphs, texel + 1);
        int number = int(position.w);
        float weight =
            texelFetch(self_postures, posture + self_posture_layout.x + number / 4)[number % 4];
        vertex.position += weight * position.xyz;
        vertex.normal += weight * normal.xyz;
        vertex.tangent += weight * texelFetch(self_morphs, texel + 2).xyz;
        texel += 3;
    } while (normal.w == 0.0);
    return vertex;
}

Vertex skinned(Vertex vertex, int posture, uvec4 influences) {
    vec4 weights = vec4(influences & 0xFFFFu);
    weights /= dot(weights, vec4(1.0));
    mat3x4 rows = mat3x4(0.0);
    for (int slot = 0; slot < 4; ++slot) {
        int texel = posture + 3 * int(influences[slot] >> 16);
        rows += weights[slot] * mat3x4(texelFetch(self_postures, texel),
                                       texelFetch(self_postures, texel + 1),
                                       texelFetch(self_postures, texel + 2));
    }
    // Normals go by the cofactors, so that a joint may be scaled unevenly.
    mat3 axes = mat3(rows);
    mat3 cofactors =
        mat3(cross(axes[1], axes[2]), cross(axes[2], axes[0]), cross(axes[0], axes[1]));
    vec3 normal = vertex.normal * cofactors;
    return Vertex(vec4(vertex.position, 1.0) * rows,
                  normal * inversesqrt(max(dot(normal, normal), 1e-36)), vertex.tangent * axes);
}
