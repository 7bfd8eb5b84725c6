// Paints a scatter's groves on the ground, by the rules of scatter.cpp: litter under the trees that
// are drawn, and crowns beyond the last of them.
#include <diorama/frame.glsl>
#include <diorama/random.glsl>
#include <diorama/surface.glsl>

// For each wood:
// - the crowns' colour, and how many are over a point of a grove;
// - where the camera is in a cell of each of the groves' two lattices;
// - the same in the trees' grid, one over that grid's spacing, and one over the groves' size;
// - the least and the greatest height, and y of the normal;
// - those of the fertility, the clumping, and the distance to which copies are drawn.
uniform vec4 self_woods[5 * self_WOODS];
// The camera's cells in those two lattices; and in the grid, with the seed.
uniform ivec4 self_wood_cells[2 * self_WOODS];

float self_value_noise(uint seed, ivec2 first, vec2 place) {
    ivec2 cell = first + ivec2(floor(place));
    vec2 blend = smoothstep(0.0, 1.0, fract(place));
    vec2 west = vec2(dio_unit_float(dio_hash(seed, cell)),
                     dio_unit_float(dio_hash(seed, cell + ivec2(0, 1))));
    vec2 east = vec2(dio_unit_float(dio_hash(seed, cell + ivec2(1, 0))),
                     dio_unit_float(dio_hash(seed, cell + 1)));
    vec2 rows = mix(west, east, blend.x);
    return mix(rows.x, rows.y, blend.y);
}

// The share of the grid's squares that have a tree.
float self_stocking(int wood, DioSurface surface, float pixel) {
    vec4 lattices = self_woods[5 * wood + 1];
    vec4 land = self_woods[5 * wood + 3];
    vec4 rules = self_woods[5 * wood + 4];
    uint seed = uint(self_wood_cells[2 * wood + 1].z);
    float scale = self_woods[5 * wood + 2].w;
    vec2 point = surface.position.xz * scale;
    vec2 turned = 1.7 * point + 1.1 * vec2(point.y, -point.x);
    float noise =
        0.7 * self_value_noise(seed, self_wood_cells[2 * wood].xy, lattices.xy + point) +
        0.3 * self_value_noise(seed + 1u, self_wood_cells[2 * wood].zw, lattices.zw + turned);
    const float MEAN_GROVE = 0.335;
    float grove =
        mix(smoothstep(0.5, 0.66, noise), MEAN_GROVE, smoothstep(0.15, 0.6, pixel * scale));

    // Here fertility falls with dryness too, and the normal has bumps, so both are given room.
    float fertility = min(1.6 * dio_fertility(surface), 1.0);
    float heights = min(surface.position.y - land.x, 0.1 * (land.y - surface.position.y));
    float slopes = min(surface.normal.y - land.z, land.w - surface.normal.y + 0.05);
    float soils = min(fertility - rules.x + 0.1, rules.y - fertility + 0.1);
    return mix(1.0, grove, rules.z) *
           clamp(min(0.5 + 0.5 * heights, min(0.7 + 8.0 * slopes, 8.0 * soils)), 0.0, 1.0);
}

void self_paint_wood(inout DioSurface surface, int wood, float pixel) {
    vec4 crowns = self_woods[5 * wood];
    vec3 grid = self_woods[5 * wood + 2].xyz;
    float stocking = self_stocking(wood, surface, pixel);
    float mean_cover = 1.0 - exp(-1.6 * crowns.a * stocking);

    // Dead leaves and bare soil, in the grain that the ground had.
    const vec3 LITTER = vec3(0.95, 0.62, 0.3);
    float litter = 0.85 * mean_cover * mean_cover;
    surface.albedo = mix(surface.albedo,
                         LITTER * dio_luminance(surface.albedo) *
                             (0.6 + 0.4 * surface.albedo.r / (surface.albedo.g + 1e-3)),
                         litter);
    surface.translucency *= 1.0 - litter;

    // A dome in each square, until a pixel holds several.
    vec2 place = grid.xy + surface.position.xz * grid.z;
    vec4 dice =
        unpackUnorm4x8(dio_hash(1u, self_wood_cells[2 * wood + 1].xy + ivec2(floor(place))));
    vec2 outward = (fract(place) - 0.35 - 0.3 * dice.xy) /
                   min(sqrt(crowns.a / DIO_PI) * (0.9 + 0.5 * dice.z), 0.75);
    float dome = dice.w < stocking ? max(1.0 - dot(outward, outward), 0.0) : 0.0;
    float blurred = smoothstep(0.3, 1.2, pixel * grid.z);
    float cover = mix(max(min(4.0 * dome, 1.0), mean_cover * stocking), mean_cover, blurred);
    float shade = mix((0.2 + 0.65 * dome) * (0.75 + 0.5 * dice.z), 0.34, blurred);

    float far =
        smoothstep(0.4, 0.85, length(surface.position) / self_woods[5 * wood + 4].w) * cover;
    surface.albedo = mix(surface.albedo, crowns.rgb * shade, far);
    surface.normal.xz += outward * (0.8 * far * min(4.0 * dome, 1.0) * (1.0 - blurred));
    surface.normal = normalize(surface.normal);
    surface.translucency *= 1.0 - 0.6 * far;
}

void self_surface(inout DioSurface surface) {
    if ((surface.kind & (DIO_KIND_GROUND | DIO_KIND_SUBMERGED)) != DIO_KIND_GROUND) return;
    float pixel = dio_range(surface.position) / dio_lod_pixels;
    for (int wood = 0; wood < self_WOODS; ++wood)
        self_paint_wood(surface, wood, pixel);
}
