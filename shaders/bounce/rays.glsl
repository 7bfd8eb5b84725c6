// Follows a ray through the kept voxels, from one cascade on into the coarser ones.
#include "work.glsl"

uniform vec3
    self_nestings[GRID_CASCADES]; // where each cascade's corner is in the next, in its cells

struct Hit {
    int cascade; // -1 for the sky
    int index;
    uint marks;
    int face; // by which it came in
};

// Leaves stop a share of the rays.
bool stops(uint marks, int index, uint chance) {
    uint roll = (uint(index) * 0x9e3779b1u + chance) >> 27;
    return (marks & MARK_SOLID) != 0u || roll < 4u * (marks >> MARK_DENSITY & 7u);
}

Hit cast_ray(vec3 point, vec3 direction, uint chance) {
    const int MOST_STEPS = 36;
    vec3 onward = step(0.0, direction);
    vec3 inverse = (2.0 * onward - 1.0) / max(abs(direction), 1e-6);
    ivec3 entries = ivec3(0, 2, 4) + ivec3(onward);
    uint facing = 1u << entries.x | 1u << entries.y | 1u << entries.z;

    Hit hit = Hit(-1, 0, 0u, 0);
    for (int cascade = self_cascade; cascade < GRID_CASCADES && hit.cascade < 0; ++cascade) {
        ivec3 cell = ivec3(floor(point));
        for (int steps = 0; steps < MOST_STEPS && grid_holds(cell); ++steps) {
            hit.index = grid_index(cell);
            hit.marks = kept[cascade * GRID_CELLS + hit.index];
            // To the far side of this cell, or of the empty bricks round it.
            int clearance = int(hit.marks >> MARK_CLEARANCE & 3u);
            vec3 low =
                vec3(clearance > 0 ? (cell & -GRID_BRICK) - (clearance - 1) * GRID_BRICK : cell);
            float size = clearance > 0 ? float((2 * clearance - 1) * GRID_BRICK) : 1.0;
            vec3 walls = clamp(low + size * onward, 0.0, float(GRID_SIDE));
            vec3 exits = (walls - point) * inverse;
            bvec3 crosses = bvec3(exits.x <= min(exits.y, exits.z), false, false);
            crosses.y = !crosses.x && exits.y <= exits.z;
            crosses.z = !crosses.x && !crosses.y;
            vec3 exit = point + direction * min(exits.x, min(exits.y, exits.z));

            vec3 axis = slab_axis(hit.marks);
            vec2 span = slab_span(hit.marks);
            vec2 heights = vec2(dot(point - low, axis), dot(exit - low, axis));
            bool meets = min(heights.x, heights.y) <= span.y && max(heights.x, heights.y) >= span.x;
            // A coarser cell may hold the very ground that the ray is leaving.
            bool counts = steps > 0 ||
                          (cascade > self_cascade ? (hit.marks & facing) != 0u : axis != vec3(0.0));
            if (meets && counts && stops(hit.marks, hit.index, chance)) {
                hit.cascade = cascade;
                if (heights.x < span.x || heights.x > span.y)
                    hit.face = int(dot(axis, vec3(entries)));
                break;
            }
            point = exit;
            cell = ivec3(
                mix(clamp(floor(point), low, low + size - 1.0), walls + onward - 1.0, crosses));
            hit.face = crosses.x ? entries.x : crosses.y ? entries.y : entries.z;
        }
        point = point / float(GRID_GROWTH) + self_nestings[cascade];
    }
    return hit;
}

bool is_from_behind(Hit hit, vec3 direction) {
    vec3 outward = vec3(uvec3(hit.marks) >> uvec3(0, 2, 4) & 1u) -
                   vec3(uvec3(hit.marks) >> uvec3(1, 3, 5) & 1u);
    return hit.cascade >= 0 && (hit.marks & (MARK_SOLID | 1u << hit.face)) == MARK_SOLID &&
           ((hit.marks >> (hit.face ^ 1) & 1u) != 0u || dot(outward, direction) > 0.4);
}

vec3 radiance_at(Hit hit) {
    bool is_met = (hit.marks >> hit.face & 1u) != 0u;
    int at = kept_slot(hit.cascade, hit.index, is_met ? hit.face : MEAN_SLOT);
    return unpack_halves(kept[at], kept[at + 1]).rgb;
}
