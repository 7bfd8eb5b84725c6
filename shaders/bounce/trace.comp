// Finds the light that falls on a probe from each of six sides (Mitchell et al. 2006). Nine probes
// in any plane take nine different sets of directions, which are pooled afterwards.
#include <diorama/color.glsl>
#include <diorama/random.glsl>

#include "rays.glsl"

layout(local_size_x = 32) in;

uniform int self_ray_budget;
uniform ivec3 self_phase; // of the grid in the world, modulo 3

const int SETS = 9;

// The sums for one side.
struct Side {
    vec4 seen;  // all light, and the luminance of the sky's part
    vec4 whole; // the sky with nothing in the way, and the weights
};

void add(inout Side side, vec4 seen, vec3 sky, float cosine) {
    side.seen += seen * max(cosine, 0.0);
    side.whole += vec4(sky, 1.0) * max(cosine, 0.0);
}

// The share of the sky's light that arrives is kept apart from the rest, so that in the open a
// surface gets exactly what the sky gives it.
void store(int index, int face, Side side) {
    float share = side.seen.a / dio_luminance(side.whole.rgb);
    uvec2 words = pack_halves(vec4((side.seen.rgb - share * side.whole.rgb) / side.whole.a, share));
    work[WORK_TRACED + 12 * index + 2 * face] = words.x;
    work[WORK_TRACED + 12 * index + 2 * face + 1] = words.y;
}

// A probe stands for the surfaces that face it, so it moves up to them.
vec3 start_in(ivec3 cell) {
    vec3 start = vec3(cell) + 0.5;
    vec3 further = vec3(0.0); // into the cell of a lone slab
    int walls = 0;
    for (int face = 0; face < 6; ++face) {
        vec3 way = vec3(grid_way(face));
        ivec3 behind = cell - grid_way(face);
        uint marks = grid_holds(behind) ? kept[self_cascade * GRID_CELLS + grid_index(behind)] : 0u;
        if ((marks & MARK_SOLID) == 0u) continue;
        start -= 0.4 * way;
        ++walls;
        vec2 span = slab_span(marks);
        further = way * abs(dot(slab_axis(marks), way)) * ((face & 1) == 0 ? 1.0 - span.y : span.x);
    }
    return walls == 1 ? start - further : start;
}

void main() {
    const int FEWEST_RAYS = 16;
    const int MOST_RAYS = 512;
    int index = listed(WORK_PROBES, WORK_PROBE_COUNT);
    if (index < 0) return;
    int rays = clamp(1 << findMSB(self_ray_budget / int(work[WORK_PROBE_COUNT]) + 1), FEWEST_RAYS,
                     MOST_RAYS);
    ivec3 cell = grid_cell(index);
    ivec3 phase = cell + self_phase;
    int set = (phase.x + phase.z) % 3 + 3 * ((phase.y + phase.z) % 3);

    vec3 start = start_in(cell);
    int backs = 0;
    Side sides[6];
    for (int face = 0; face < 6; ++face)
        sides[face] = Side(vec4(0.0), vec4(0.0));
    for (int ray = 0; ray < rays; ++ray) {
        // Fibonacci's lattice.
        uint number = uint(ray * SETS + set);
        vec2 place =
            vec2(dio_unit_float(number * 0x9e3779b9u), (float(number) + 0.5) / float(rays * SETS));
        vec3 direction = sky_direction(place);
        Hit hit = cast_ray(start, direction, dio_hash(number));

        ivec2 texel = ivec2(place * float(GRID_SKY_SIDE));
        vec3 sky = work_vector(WORK_SKY + 3 * (texel.x + GRID_SKY_SIDE * texel.y)) + 1e-9;
        vec4 seen = hit.cascade < 0 ? vec4(sky, dio_luminance(sky)) : vec4(0.0);
        if (is_from_behind(hit, direction))
            ++backs;
        else if (hit.cascade >= 0)
            seen.rgb = radiance_at(hit);
        add(sides[0], seen, sky, direction.x);
        add(sides[1], seen, sky, -direction.x);
        add(sides[2], seen, sky, direction.y);
        add(sides[3], seen, sky, -direction.y);
        add(sides[4], seen, sky, direction.z);
        add(sides[5], seen, sky, -direction.z);
    }
    // It is inside something, and knows nothing of the light outside.
    if (4 * backs > rays) atomicAnd(work[WORK_MARKS + index], ~MARK_PROBE);
    store(index, 0, sides[0]);
    store(index, 1, sides[1]);
    store(index, 2, sides[2]);
    store(index, 3, sides[3]);
    store(index, 4, sides[4]);
    store(index, 5, sides[5]);
}
