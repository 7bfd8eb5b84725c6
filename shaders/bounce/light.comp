// Lights the faces of each voxel as any surface is lit, and puts a probe before each.
#include <diorama/lighting.glsl>

#include "work.glsl"

layout(local_size_x = 32) in;

uniform vec4 self_place;   // the grid's corner, and the size of a cell
uniform float self_traced; // 0 until there are probes to ask

void want_probe(int index) {
    if ((atomicOr(work[WORK_MARKS + index], MARK_PROBE) & MARK_PROBE) != 0u) return;
    uint place = atomicAdd(work[WORK_PROBE_COUNT], 1u);
    if (place % uint(GRID_GROUP) == 0u) atomicAdd(work[WORK_PROBE_COUNT + 1], 1u);
    work[WORK_PROBES + int(place)] = uint(index);
}

// Reads what gather.glsl has left, and leaves zeros. `height` is along the face's axis, in the
// cell.
DioSurface take_face(int index, int face, out float height) {
    int at = WORK_FACES + WORK_FACE_WORDS * (6 * index + face);
    uint look = work[at];
    uint shape = work[at + 1];
    vec3 emitted = vec3(work[at + 2], work[at + 3], work[at + 4]);
    for (int word = 0; word < WORK_FACE_WORDS; ++word)
        work[at + word] = 0u;

    height = float(look >> 24) / 255.0;
    if ((face & 1) != 0) height = 1.0 - height;
    vec3 within = vec3(0.25 + 0.5 * vec2(look >> 22 & 1u, look >> 23 & 1u), height);
    within = face < 2 ? within.zxy : face < 4 ? within.yzx : within;
    vec3 albedo = vec3(uvec3(look >> 14, look >> 7, look) & 127u) / 127.0;
    vec3 normal = vec3(uvec3(shape >> 16, shape >> 10, shape >> 4) & 63u) - 31.0;
    DioSurface surface =
        dio_surface_at(self_place.xyz + (vec3(grid_cell(index)) + within) * self_place.w,
                       normalize(normal + 1e-3 * vec3(grid_way(face))), albedo * albedo);
    surface.specular = vec3(0.0);
    surface.kind = shape >> 2 & 3u;
    surface.translucency = float(shape & 3u) / 3.0;
    surface.emission = emitted / 16384.0;
    return surface;
}

vec3 lamplight(DioSurface surface) {
    DioLight light = dio_light(vec3(0.0));
    dio_hook_local_lights(light, surface, surface.normal);
    return light.diffuse;
}

vec3 scattered_by(DioSurface surface) {
    DioLight light = dio_light(dio_sky_light(surface) * self_traced);
    dio_add_light(light, surface, surface.normal, dio_sun_direction, dio_sunlight(surface));
    // One point stands for the whole face, and must not pass off a spot that is right by a lamp as
    // that.
    DioSurface lifted = surface;
    lifted.position += surface.normal * (0.5 * self_place.w);
    vec3 lamps = min(lamplight(surface), 2.0 * lamplight(lifted));
    return dio_storable((light.diffuse + lamps) * surface.albedo);
}

void keep(int index, int slot, vec3 value) {
    uvec2 words = pack_halves(vec4(value, 0.0));
    kept[kept_slot(self_cascade, index, slot)] = words.x;
    kept[kept_slot(self_cascade, index, slot) + 1] = words.y;
}

// See probes.glsl for the partings, and marks.glsl for the slab.
void keep_shape(int index, vec3 ups, vec3 downs, bool is_square) {
    vec3 up = step(0.0, ups);
    vec3 down = step(0.0, downs);
    vec3 heights = (ups * up + downs * down) / max(up + down, 1.0);
    keep(index, PARTINGS_SLOT, (128.0 * up + 64.0 * down + round(63.0 * heights)) / 255.0);

    const float MARGIN = 0.06; // for the steps of a wall that is not quite square
    vec3 axis = max(up, down);
    vec2 span = vec2(dot(axis, downs * down), dot(axis, mix(vec3(1.0), ups, up)));
    if (!is_square || dot(axis, axis) != 1.0 || span.x > span.y + MARGIN) return;
    // In a gap with no pixel of its own, another wall may stand unseen.
    span = vec2(span.x < 0.27 ? 0.0 : span.x - MARGIN, span.y > 0.73 ? 1.0 : span.y + MARGIN);
    uvec2 ends = uvec2(span * 63.0 + 0.5);
    kept[self_cascade * GRID_CELLS + index] |=
        (uint(dot(axis, vec3(1, 2, 3))) | ends.x << 2 | ends.y << 8) << MARK_SLAB;
}

void main() {
    int index = listed(WORK_VOXELS, WORK_VOXEL_COUNT);
    if (index < 0) return;
    uint marks = work[WORK_MARKS + index];
    vec4 sum = vec4(0.0);
    vec3 dimmest = vec3(6e4);
    vec3 ups = vec3(-1.0); // the heights of the faces, where there are any
    vec3 downs = vec3(-1.0);
    bool is_square = (marks & MARK_SOLID) != 0u;
    uint faces = marks & MARK_FACES;
    do {
        int face = findLSB(faces);
        faces &= faces - 1u;
        float height;
        DioSurface surface = take_face(index, face, height);
        vec3 normal = surface.normal;
        dio_hook_surface(surface);
        vec3 radiance = scattered_by(surface);
        keep(index, face, dio_storable(radiance + surface.emission));
        dimmest = min(dimmest, radiance);
        vec3 way = vec3(grid_way(face));
        if ((marks >> (MARK_COVER + 4 * face) & 15u) != 0u) {
            ups = mix(ups, vec3(height), greaterThan(way, vec3(0.0)));
            downs = mix(downs, vec3(height), lessThan(way, vec3(0.0)));
            is_square = is_square && dot(normal, way) > 0.996;
        }

        ivec3 before = grid_cell(index) + grid_way(face);
        if (!grid_holds(before) || (work[WORK_MARKS + grid_index(before)] & MARK_SOLID) != 0u)
            continue;
        sum += vec4(radiance, 1.0);
        want_probe(grid_index(before));
    } while (faces != 0u);
    if ((marks & MARK_SOLID) == 0u) want_probe(index);
    // For the sides that it has only as a voxel. They do not glow, or a lamp would grow.
    // In a thin wall there is no telling which side that is.
    bool is_thin = (marks & MARK_SOLID) != 0u && (marks & marks >> 1 & 21u) != 0u;
    keep(index, MEAN_SLOT, is_thin ? dimmest : sum.rgb / max(sum.a, 1.0));

    keep_shape(index, ups, downs, is_square);
}
