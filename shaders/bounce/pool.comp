// Averages each probe with the neighbours that it can see, into the textures of probes.glsl.
#include "work.glsl"

layout(local_size_x = 32) in;

layout(binding = 0, rgba16f) writeonly uniform image3D light;
layout(binding = 1, rgba8) writeonly uniform image3D layout_map;

// A bit for each of the 27 cells round one.
int bit_of(ivec3 offset) {
    return 13 + offset.x + 3 * offset.y + 9 * offset.z;
}

ivec3 offset_of(int bit) {
    return ivec3(bit, bit / 3, bit / 9) % 3 - 1;
}

bool is_open(uint open, ivec3 offset) {
    return (open >> bit_of(offset) & 1u) != 0u;
}

// The probes that can be reached in two steps without passing through anything.
uint neighbours_of(ivec3 cell) {
    uint open = 0u;
    uint probes = 0u;
    for (int bit = 0; bit < 27; ++bit) {
        ivec3 other = cell + offset_of(bit);
        uint marks = grid_holds(other) ? work[WORK_MARKS + grid_index(other)] : MARK_SOLID;
        open |= uint((marks & MARK_SOLID) == 0u) << bit;
        probes |= uint((marks & MARK_PROBE) != 0u) << bit;
    }
    for (int bit = 0; bit < 27; ++bit) {
        ivec3 to = offset_of(bit);
        int steps = abs(to.x) + abs(to.y) + abs(to.z);
        bool has_way = (to.x != 0 && is_open(open, ivec3(to.x, 0, 0))) ||
                       (to.y != 0 && is_open(open, ivec3(0, to.y, 0))) ||
                       (to.z != 0 && is_open(open, ivec3(0, 0, to.z)));
        if (steps == 3 || (steps == 2 && !has_way)) probes &= ~(1u << bit);
    }
    return probes;
}

void main() {
    ivec3 corner = ivec3(0, 0, self_cascade * GRID_SIDE);
#ifdef self_VOXELS
    int index = listed(WORK_VOXELS, WORK_VOXEL_COUNT);
    if (index < 0 || (work[WORK_MARKS + index] & MARK_SOLID) == 0u) return;
    int at = kept_slot(self_cascade, index, PARTINGS_SLOT);
    imageStore(layout_map, corner + grid_cell(index), unpack_halves(kept[at], kept[at + 1]));
#else
    int index = listed(WORK_PROBES, WORK_PROBE_COUNT);
    if (index < 0 || (work[WORK_MARKS + index] & MARK_PROBE) == 0u) return;
    ivec3 cell = grid_cell(index);
    uint neighbours = neighbours_of(cell);
    for (int face = 0; face < 6; ++face) {
        vec4 sum = vec4(0.0);
        for (uint left = neighbours; left != 0u; left &= left - 1u) {
            int at = WORK_TRACED + 12 * grid_index(cell + offset_of(findLSB(left))) + 2 * face;
            sum += unpack_halves(work[at], work[at + 1]);
        }
        imageStore(light, corner + cell + ivec3(face * GRID_SIDE, 0, 0),
                   sum / float(bitCount(neighbours)));
    }
    imageStore(layout_map, corner + cell, vec4(0.0, 0.0, 0.0, 1.0));
#endif
}
