// The output of the six views that turn the scene into voxels. A face keeps its outermost fragment,
// and the sum of what they all emit, so the order in which they come does not matter.
//
//   0  height 8, pixel 2, albedo 7 7 7
//   1  height 8, pixel 2, normal 6 6 6, kind 2, translucency 2
//   2 to 4  emission, where 16,384 is a whole face of radiance 1
#include "marks.glsl"

layout(std430, binding = 4) buffer GridWork {
    uint grid_work[];
};

void grid_list(int index, ivec3 cell) {
    uint place = atomicAdd(grid_work[WORK_VOXEL_COUNT], 1u);
    if (place % uint(GRID_GROUP) == 0u) atomicAdd(grid_work[WORK_VOXEL_COUNT + 1], 1u);
    grid_work[WORK_VOXELS + int(place)] = uint(index);
    grid_work[WORK_BRICKS + grid_brick_index(cell / GRID_BRICK)] = 1u;
}

void dio_output(DioSurface surface) {
    dio_cut_out(surface);
    // Shapes need only 2 x 2 pixels of a cell. The others are there to measure what glows.
    int stride = int(dio_view_size.x) / (2 * GRID_SIDE);
    uvec3 emission = uvec3(clamp(surface.emission, 0.0, 3e4) * (4096.0 / float(stride * stride)));
    bool is_shape = ivec2(gl_FragCoord.xy) % stride == ivec2(stride / 2);
    if (emission == uvec3(0u) && !is_shape) return;

    vec4 grid = uintBitsToFloat(uvec4(grid_work[WORK_PLACE], grid_work[WORK_PLACE + 1],
                                      grid_work[WORK_PLACE + 2], grid_work[WORK_PLACE + 3]));
    vec3 place = (surface.position - grid.xyz) * grid.w;
    ivec3 cell = ivec3(floor(place));
    if (!grid_holds(cell) || gl_HelperInvocation) return;

    int axis = int(dot(abs(dio_forward), vec3(0.0, 1.0, 2.0)) + 0.5);
    int face = 2 * axis + int(dot(dio_forward, vec3(1.0)) > 0.0);
    vec3 within = place - vec3(cell);
    within = axis == 0 ? within.yzx : axis == 1 ? within.zxy : within;
    uint pixel = uint(within.x > 0.5) + 2u * uint(within.y > 0.5);
    uint key = uint(255.0 * ((face & 1) == 0 ? within.z : 1.0 - within.z) + 0.5) << 24 | pixel
                                                                                             << 22;

    int index = grid_index(cell);
    uint marks = 1u << face | uint(is_shape) << (uint(MARK_COVER + 4 * face) + pixel) |
                 ((surface.kind & DIO_KIND_FOLIAGE) == 0u ? MARK_SOLID : 0u);
    if (atomicOr(grid_work[WORK_MARKS + index], marks) == 0u) grid_list(index, cell);

    // What a metal mirrors is taken to be scattered.
    vec3 returned = mix(surface.albedo, vec3(1.0), surface.specular);
    uvec3 albedo = uvec3(sqrt(clamp(returned, 0.0, 1.0)) * 127.0 + 0.5);
    uvec3 normal = uvec3(clamp(surface.normal, -1.0, 1.0) * 31.0 + 31.5);
    int at = WORK_FACES + WORK_FACE_WORDS * (6 * index + face);
    atomicMax(grid_work[at], key | albedo.r << 14 | albedo.g << 7 | albedo.b);
    atomicMax(grid_work[at + 1], key | normal.x << 16 | normal.y << 10 | normal.z << 4 |
                                     (surface.kind & 3u) << 2 |
                                     uint(clamp(surface.translucency, 0.0, 1.0) * 3.0 + 0.5));
    if (emission == uvec3(0u)) return;
    atomicAdd(grid_work[at + 2], emission.r);
    atomicAdd(grid_work[at + 3], emission.g);
    atomicAdd(grid_work[at + 4], emission.b);
}

void dio_output_color(DioSurface surface, vec3 color) {
    dio_output(surface);
}
