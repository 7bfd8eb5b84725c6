// Grass, and over it earth, sand, snow and rock; see Cover in cover.hpp.
#include "cliff.glsl"
#include "erosion.glsl"
#include "strand.glsl"
#include <diorama/sparkle.glsl>

// Values of SCENERY; see tile.hpp.
#define MEADOW 0
#define SEA_BED 1
#define HIGHLAND 3

uniform vec3 self_grass;
uniform vec3 self_dry_grass;
uniform vec3 self_earth;
uniform vec3 self_sand;
uniform vec3 self_snow;
uniform vec3 self_rock;

// The pattern is laid twice, at sizes and angles whose repeats never line up. Whole numbers over a
// power of two keep both seamless in dio_tiled() coordinates.
const mat2 FINE = mat2(5.0, 2.0, -2.0, 5.0) / 16.0;       // repeats every 3 m
const mat2 BROAD = mat2(7.0, -12.0, 12.0, 7.0) / 512.0;   // every 37 m
const mat2 WIDE = mat2(31.0, 17.0, -17.0, 31.0) / 2048.0; // every 58 m

const float SHARPEN = -0.7; // mipmap levels: ground is mostly seen at a slant, which blurs it
const float DEEP = 5.0;     // metres below the sea, by which the fine pattern has faded

// Where a layer hides what is under it. `relief`, from about -0.5 to 0.5, frays its edge.
float showing(float share, float relief, float softness) {
    float frayed = share + relief * 4.0 * share * (1.0 - share);
    // smoothstep(), with its division folded into a constant.
    float ramp = clamp(0.5 + (frayed - 0.5) * (0.5 / softness), 0.0, 1.0);
    ramp *= ramp * (3.0 - 2.0 * ramp);
#if self_REAL
    // A pixel that spans metres holds some of each.
    ramp = mix(ramp, share, smoothstep(0.3, 4.0, dio_pixel_size(length(dio_position()))));
#endif
    return ramp;
}

// For pattern_at(). `level` is the mipmap level at a scale of one.
vec4 ground_place(mat2 placing, vec3 point, float level) {
    return vec4(placing * point.xz, GROUND_PATTERN, level + log2(length(placing[0])) + SHARPEN);
}

// At the higher qualities, the driver may filter it anisotropically.
vec4 ground_pattern(vec4 place) {
#if DIO_QUALITY >= DIO_QUALITY_HIGH
    return texture(self_patterns, place.xyz, SHARPEN + dio_texture_bias) - 0.5;
#else
    return pattern_at(place);
#endif
}

struct Patterns {
    vec4 broad;
    vec4 fine;
    Cliff cliff;
};

Patterns patterns_on(DioSurface surface, float rock, float range) {
    vec3 point = dio_tiled(surface.position);
    vec2 across = dFdx(surface.position.xz), up = dFdy(surface.position.xz);
    float squared = max(dot(across, across), dot(up, up));
    float level = 0.5 * dio_rough_log2(squared) + log2(PATTERN_TEXELS) + dio_texture_bias;
    vec4 broad = ground_pattern(ground_place(BROAD, point, level));
    Face face = face_at(point, surface.normal, range, 1.2 * broad.a + 0.4 * broad.r);

    vec4 fine = vec4(0.0), stones = vec4(0.0);
#if defined(DIO_VIEW_MAIN) && DIO_QUALITY > DIO_QUALITY_LOW && SCENERY != SEA_BED
#if SCENERY == HIGHLAND && DIO_QUALITY < DIO_QUALITY_HIGH
    // One lookup serves whichever of the two shows more.
    float rockiness = clamp(8.0 * rock - 4.0, -1.0, 1.0);
    vec4 either = pattern_at(rockiness > 0.0 ? face.stones : ground_place(FINE, point, level));
    fine = either * max(-rockiness, 0.0);
    stones = either * max(rockiness, 0.0);
#else
    fine = ground_pattern(ground_place(FINE, point, level));
    stones = pattern_at(face.stones);
#endif
    fine *= clamp(surface.position.y - self_waterline + DEEP, 0.0, 1.0);
#endif
    return Patterns(broad, fine, cliff_on(face, surface.normal, stones));
}

// From afar, a meadow is tussocks, thick in some places and thin in others. They stand upright, so
// a slant blurs them less than it does the ground.
float tussocks_at(vec3 position, float range, float thickness) {
#if DIO_QUALITY >= DIO_QUALITY_HIGH && defined(DIO_VIEW_MAIN)
    vec2 place = WIDE * dio_tiled(position).xz + 0.02 * thickness;
    float level = dio_rough_log2(range / dio_lod_pixels * PATTERN_TEXELS * length(WIDE[0]));
    vec4 pattern = pattern_at(vec4(place, GROUND_PATTERN, level + 0.3));
    float strength = smoothstep(15.0, 60.0, range) * clamp(0.75 + 2.0 * thickness, 0.4, 1.0);
    return strength * max(1.6 * pattern.r + 0.8 * pattern.b, -0.28);
#else
    return 0.0;
#endif
}

void cover_with_layers(inout DioSurface surface, vec4 layers, float dryness, float scree,
                       float range) {
    Patterns patterns = patterns_on(surface, layers.w, range);
    vec4 broad = patterns.broad, fine = patterns.fine;
    float blotch = broad.a + 0.5 * fine.a;

    float turf = fine.r + 0.85 * broad.r + tussocks_at(surface.position, range, broad.a);
    float dry = clamp(dryness + 0.6 * broad.a + 0.5 * turf, 0.0, 1.0);
    vec3 color = mix(self_grass, self_dry_grass, dry);
    color *= 1.0 + 1.1 * turf;
    float bump = turf;
    float grass = 1.0; // the share of it that shows

#if self_HAS_EARTH
    float earth = showing(layers.x, blotch - fine.r, 0.15);
    color = mix(color, self_earth * (1.0 + 1.5 * fine.b + 0.5 * blotch + 0.7 * broad.b), earth);
    bump = mix(bump, 1.3 * fine.b + 0.4 * broad.b, earth);
    grass *= 1.0 - earth;
#endif

    float sand = showing(layers.y, blotch - 0.7 * turf, 0.2);
    vec4 strand = strand_at(surface.position, broad, fine);
    color = mix(color, self_sand * strand.rgb, sand);
    bump = mix(bump, strand.a, sand);
    grass *= 1.0 - sand;

#if self_HAS_SNOW
    float snow = showing(layers.z, blotch, 0.1);
    // Drifts, with light that has gone deep into the hollows between them.
    float drift = 0.9 * broad.g + 0.8 * broad.a + 0.35 * fine.g + 0.3 * fine.a;
    color = mix(color, self_snow * (1.0 + min(drift, 0.1) * vec3(0.5, 0.35, 0.12)), snow);
    bump = mix(bump, drift, snow);

    grass *= 1.0 - snow;
#endif

    // A meadow thins out sooner where it is dry, and is gone well before its edge.
    surface.fertility = clamp(3.0 * grass - 1.5 - 0.8 * dry, 0.0, 1.0);

    vec3 tilt = 0.6 * bump * vec3(0.93, 0.0, -0.37);
#if SCENERY == HIGHLAND
    Cliff cliff = patterns.cliff;
    // Plants hold on wherever the rock has a ledge.
    float rock = showing(
        layers.w, 0.8 * cliff.height - 0.5 * cliff.tilt.y + 0.7 * blotch + 0.5 * broad.r, 0.12);
    vec3 stain = 1.0 + cliff.height * vec3(0.4, 0.2, -0.15);
#if !self_REAL && DIO_QUALITY > DIO_QUALITY_LOW
    stain *= strata_at(surface.position, 1.5 * cliff.height + 1.2 * broad.a, range);
#endif
    color = mix(color, self_rock * stain * cliff.shade, rock);
    tilt = mix(tilt, cliff.tilt, rock);
    color = mix(color, self_rock * (1.35 + 1.6 * broad.b + fine.b), 0.85 * scree);
    tilt *= 1.0 - 0.7 * scree;
    surface.fertility *= clamp(1.5 - 2.0 * max(rock, scree), 0.0, 1.0);
#endif

    surface.albedo = color * mix(surface.occlusion, 1.0, 0.5);
    surface.normal += tilt;
#if self_HAS_SNOW && SCENERY != MEADOW && SCENERY != SEA_BED
    dio_add_sparkle(surface, snow * (1.0 - layers.w));
#endif
#if SCENERY != MEADOW && SCENERY != SEA_BED
    wet_by_the_sea(surface, blotch);
#endif
}
