// What the steps of refreshing a cascade share.
#include "marks.glsl"

layout(std430, binding = 0) buffer Work {
    uint work[];
};
layout(std430, binding = 1) buffer Kept {
    uint kept[];
};

uniform int self_cascade;

uvec2 pack_halves(vec4 value) {
    return uvec2(packHalf2x16(value.xy), packHalf2x16(value.zw));
}

vec4 unpack_halves(uint low, uint high) {
    return vec4(unpackHalf2x16(low), unpackHalf2x16(high));
}

vec3 work_vector(int at) {
    return uintBitsToFloat(uvec3(work[at], work[at + 1], work[at + 2]));
}

// Slots 0 to 5 are the faces.
const int MEAN_SLOT = 6;
const int PARTINGS_SLOT = 7;

int kept_slot(int cascade, int index, int slot) {
    return KEPT_LIGHT + KEPT_LIGHT_WORDS * (cascade * GRID_CELLS + index) + 2 * slot;
}

// The cell that this invocation takes from a list, or -1.
int listed(int list, int count) {
    int item = int(gl_GlobalInvocationID.x);
    return item < int(work[count]) ? int(work[list + item]) : -1;
}

// The sky's map is in rows of equal area.
vec3 sky_direction(vec2 place) {
    float rise = 2.0 * place.y - 1.0;
    float turn = 6.2831853 * place.x;
    return vec3(cos(turn), 0.0, sin(turn)) * sqrt(1.0 - rise * rise) + vec3(0.0, rise, 0.0);
}
