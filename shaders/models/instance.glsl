// One copy of a model; see Instance in plugins/models/instance.hpp.

layout(location = 4) in vec4 row_x;
layout(location = 5) in vec4 row_y;
layout(location = 6) in vec4 row_z;
layout(location = 7) in vec4 sway; // bend in x and z, flutter, the height of the foot
layout(location = 8) in vec4 look; // glow, variation, fade to the impostor, object
layout(location = 9) in mat3x4 previous_rows;
layout(location = 12) in vec4 previous_sway;
layout(location = 15) in uvec4 more; // posture; colour; roughness and metalness

struct Pose {
    mat3x4 rows;
    vec4 sway;
};

Pose present() {
    return Pose(mat3x4(row_x, row_y, row_z), sway);
}

Pose previous() {
    return Pose(previous_rows, previous_sway);
}

// Turned and scaled.
vec3 orient(Pose pose, vec3 direction) {
    return direction * mat3(pose.rows);
}

vec3 middle(Pose pose) {
    return vec3(pose.rows[0].w, pose.rows[1].w, pose.rows[2].w);
}

// How much a point gives way to the wind, as a beam that is held at one end does.
float pliancy(Pose pose, vec3 position) {
    float height = max(position.y - pose.sway.w, 0.0);
    return height * height;
}

// Where a point of the mesh is.
vec3 posed(Pose pose, vec3 point) {
    vec3 position = middle(pose) + orient(pose, point);
    return position + vec3(pose.sway.x, 0.0, pose.sway.y) * pliancy(pose, position);
}

// What the scene multiplies the materials' colours by.
vec3 own_color() {
    return vec3(unpackUnorm2x16(more.y), unpackUnorm2x16(more.z).x);
}

// See naming.glsl.
uvec2 own_name() {
    return uvec2(abs(look.w), look.w < 0.0 ? (more.z >> 16) + 1u : 0u);
}

// No two plants are quite the same green: some are yellower, and some darker and bluer.
vec3 leaf_tint() {
    return 1.0 + look.y * vec3(0.2, 0.09, -0.04);
}
