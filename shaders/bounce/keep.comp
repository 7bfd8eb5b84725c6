// Keeps the marks of a brick's cells, with how far rays can leap from there.
#include "work.glsl"

layout(local_size_x = 16) in;

void main() {
    const int REACH = 2;
    const int WIDTH = 2 * REACH + 1;
    int index = int(gl_GlobalInvocationID.x);
    ivec3 brick =
        ivec3(index, index / GRID_BRICKS, index / (GRID_BRICKS * GRID_BRICKS)) % GRID_BRICKS;
    int clearance = REACH + 1;
    for (int near = 0; near < WIDTH * WIDTH * WIDTH; ++near) {
        ivec3 offset = ivec3(near, near / WIDTH, near / (WIDTH * WIDTH)) % WIDTH - REACH;
        ivec3 other = clamp(brick + offset, 0, GRID_BRICKS - 1);
        ivec3 apart = abs(offset);
        if (work[WORK_BRICKS + grid_brick_index(other)] != 0u)
            clearance = min(clearance, max(apart.x, max(apart.y, apart.z)));
    }

    for (int member = 0; member < GRID_BRICK * GRID_BRICK * GRID_BRICK; ++member) {
        ivec3 within =
            ivec3(member, member / GRID_BRICK, member / (GRID_BRICK * GRID_BRICK)) % GRID_BRICK;
        int cell = grid_index(brick * GRID_BRICK + within);
        uint marks = clearance == 0 ? work[WORK_MARKS + cell] : 0u;
        // Its mean cover, as seen along the axes.
        uint cover = (marks >> MARK_COVER | marks >> (MARK_COVER + 4)) & 0x0f0f0fu;
        uint density = uint(bitCount(cover) + 2) / 3u;
        kept[self_cascade * GRID_CELLS + cell] = marks & (MARK_FACES | MARK_SOLID) |
                                                 density << MARK_DENSITY |
                                                 uint(clearance) << MARK_CLEARANCE;
    }
}
