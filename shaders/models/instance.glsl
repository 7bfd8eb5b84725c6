// One copy of a model; see Instance in plugins/models/instance.hpp.

layout(location = 4) in vec4 row_x;
layout(location = 5) in vec4 row_y;
layout(location = 6) in vec4 row_z;
layout(location = 7) in vec4 motion; // bend in x and z, flutter, the height of the foot
layout(location = 8) in vec4 look;   // glow, variation, fade to the impostor, object

// Turned and scaled.
vec3 orient(vec3 direction) {
    return direction * mat3(row_x.xyz, row_y.xyz, row_z.xyz);
}

vec3 middle() {
    return vec3(row_x.w, row_y.w, row_z.w);
}

// How much a point gives way to the wind, as a beam that is held at one end does.
float pliancy(vec3 position) {
    float height = max(position.y - motion.w, 0.0);
    return height * height;
}

vec3 bent(vec3 position) {
    return position + vec3(motion.x, 0.0, motion.y) * pliancy(position);
}

// No two plants are quite the same green: some are yellower, and some darker and bluer.
vec3 leaf_tint() {
    return 1.0 + look.y * vec3(0.2, 0.09, -0.04);
}
