// What is known of a cell, in one word. Faces are numbered +x, -x, +y, -y, +z, -z.
#include "layout.glsl"

const uint MARK_FACES = 63u;   // a bit for each way that a surface in it faces
const uint MARK_SOLID = 64u;   // it holds more than leaves
const uint MARK_PROBE = 128u;  // in the workspace
const int MARK_COVER = 8;      // in the workspace: from here, a bit for each pixel of each face
const int MARK_DENSITY = 8;    // once kept: from here, three bits of how many quarters it hides
const int MARK_CLEARANCE = 11; // once kept: from here, the bricks to the nearest that is not empty

// Once kept, of a cell that holds only a wall square to an axis: from here, that axis plus 1, and
// the heights between which the wall lies, in 63rds. Rays that miss it go on.
const int MARK_SLAB = 13;

// The axis, or a zero vector for a cell that is all solid; and the two heights.
vec3 slab_axis(uint marks) {
    return vec3(equal(uvec3(marks >> MARK_SLAB & 3u), uvec3(1, 2, 3)));
}
vec2 slab_span(uint marks) {
    return vec2(ivec2(uvec2(marks) >> (MARK_SLAB + ivec2(2, 8)) & 63u)) / 63.0;
}

int grid_index(ivec3 cell) {
    return cell.x + GRID_SIDE * (cell.y + GRID_SIDE * cell.z);
}

ivec3 grid_cell(int index) {
    return ivec3(index, index / GRID_SIDE, index / (GRID_SIDE * GRID_SIDE)) % GRID_SIDE;
}

int grid_brick_index(ivec3 brick) {
    return brick.x + GRID_BRICKS * (brick.y + GRID_BRICKS * brick.z);
}

bool grid_holds(ivec3 cell) {
    return all(lessThan(uvec3(cell), uvec3(GRID_SIDE)));
}

ivec3 grid_way(int face) {
    return ivec3(equal(ivec3(face >> 1), ivec3(0, 1, 2))) * (1 - 2 * (face & 1));
}
