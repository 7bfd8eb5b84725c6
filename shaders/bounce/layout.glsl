// The grids, and where things are in the buffers, in words. Also compiled as C++.

const int GRID_SIDE = 48; // cells
const int GRID_CELLS = GRID_SIDE * GRID_SIDE * GRID_SIDE;
const int GRID_CASCADES = 4;
const int GRID_GROWTH = 2; // of a cell, from one cascade to the next
const int GRID_BRICK = 4;  // cells
const int GRID_BRICKS = GRID_SIDE / GRID_BRICK;
const int GRID_SKY_SIDE = 16;
const int GRID_GROUP = 32; // the items of a list that a work group takes

// The workspace serves one cascade at a time. Up to WORK_VOXELS, it starts each as zeros.
const int WORK_VOXEL_COUNT = 0; // then the work groups in x, y and z
const int WORK_PROBE_COUNT = 4; // the same
const int WORK_PLACE = 8;       // floats: the grid's corner, and its cells to a metre
const int WORK_BRICKS = 12;     // whether each holds anything
const int WORK_MARKS = WORK_BRICKS + GRID_BRICKS * GRID_BRICKS * GRID_BRICKS; // see marks.glsl
const int WORK_VOXELS = WORK_MARKS + GRID_CELLS;  // a list of the cells that hold a surface
const int WORK_PROBES = WORK_VOXELS + GRID_CELLS; // a list of those that face one
const int WORK_SKY = WORK_PROBES + GRID_CELLS;    // floats: its radiance
const int WORK_TRACED = WORK_SKY + 3 * GRID_SKY_SIDE * GRID_SKY_SIDE; // 12 a cell
const int WORK_FACES = WORK_TRACED + 12 * GRID_CELLS; // see gather.glsl; left as zeros after use
const int WORK_FACE_WORDS = 5;
const int WORK_WORDS = WORK_FACES + 6 * WORK_FACE_WORDS * GRID_CELLS;

// The voxels of all cascades are kept: their marks, and then for each the radiance of its six
// faces, the mean of those, and its partings.
const int KEPT_LIGHT = GRID_CASCADES * GRID_CELLS;
const int KEPT_LIGHT_WORDS = 16;
const int KEPT_WORDS = KEPT_LIGHT + KEPT_LIGHT_WORDS * GRID_CASCADES * GRID_CELLS;
