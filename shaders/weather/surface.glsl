// What rain and snow leave on surfaces that are open to the sky.
#include "ripples.glsl"
#include "roofs.glsl"
#include "snow_depth.glsl"
#include <diorama/frame.glsl>
#include <diorama/sparkle.glsl>
#include <diorama/surface.glsl>

uniform float self_wetness;

// Four channels of value noise. `scale` is cells to a metre, and a power of two.
vec4 self_noise(vec2 place, float scale) {
    ivec2 cell = ivec2(floor(place * scale));
    int wrap = int(DIO_TILE * scale) - 1;
    uvec4 corners = uvec4(ivec4(cell, cell + 1) & wrap) * uvec2(1u, 65599u).xyxy;
    vec2 blend = smoothstep(0.0, 1.0, fract(place * scale));
    return mix(mix(unpackUnorm4x8(dio_hash(corners.x + corners.y)),
                   unpackUnorm4x8(dio_hash(corners.z + corners.y)), blend.x),
               mix(unpackUnorm4x8(dio_hash(corners.x + corners.w)),
                   unpackUnorm4x8(dio_hash(corners.z + corners.w)), blend.x),
               blend.y);
}

// Water fills a surface's pores, which darkens it, and smooths it. Returns how much of a puddle
// lies here.
float self_soak(inout DioSurface surface, float wetness, float hollow) {
    bool leafy = (surface.kind & DIO_KIND_FOLIAGE) != 0u;
    float film = wetness * smoothstep(-0.6, 0.3, surface.normal.y);
    // Turf drinks the rain that stone and sand keep on top.
    float turf = smoothstep(1.0, 1.25, surface.albedo.g / max(surface.albedo.r, 1e-3));
    float level = smoothstep(0.985, 0.997, surface.normal.y) * (1.0 - turf) * float(!leafy);
    float puddle = level * smoothstep(0.0, 0.2, hollow - 1.0 + 0.42 * wetness);

    surface.albedo *= 1.0 - film * mix(0.45, 0.25, turf) - 0.15 * puddle;
    float wet_roughness = mix(mix(0.42, leafy ? 0.45 : 0.7, turf), 0.06, puddle);
    surface.roughness = mix(surface.roughness, min(surface.roughness, wet_roughness), film);
    surface.specular = max(surface.specular, vec3(0.025 * film));
    surface.normal = normalize(mix(surface.normal, vec3(0.0, 1.0, 0.0), puddle));
    return puddle;
}

// Snow settles first on level faces and in drifts, and last on steep ones. `clump` is fine noise.
void self_cover(inout DioSurface surface, float depth, vec4 noise, float clump) {
    const vec3 SNOW = vec3(0.86, 0.88, 0.92);
    float lie = smoothstep(0.25, 0.9, surface.normal.y);
    float cover = smoothstep(0.0, 0.25, 1.3 * depth * lie - 0.05 - noise.x);
    // Leaves hold it in clumps, and are dark between them. An even dusting would look like mist.
    if ((surface.kind & DIO_KIND_FOLIAGE) != 0u) {
        float held = depth * smoothstep(-0.2, 0.9, surface.normal.y);
        cover = smoothstep(0.0, 0.3, 0.58 * held - clump);
        surface.albedo = mix(surface.albedo, vec3(0.6 * surface.albedo.g), 0.5 * depth);
    }
    surface.albedo =
        mix(surface.albedo, SNOW * mix(vec3(0.8, 0.86, 0.95), vec3(1.06), noise.w), cover);
    surface.roughness = mix(surface.roughness, 0.7, cover);
    surface.specular = mix(surface.specular, vec3(0.02), cover);
    surface.translucency *= 1.0 - cover;
    surface.occlusion = mix(surface.occlusion, 1.0, 0.5 * cover);
    surface.emission *= 1.0 - cover;
    vec3 drifts = vec3(noise.y - 0.5, 0.0, noise.z - 0.5);
    // Deep snow buries the bumps under it, and has a rounded lip where it ends.
    vec3 under = mix(surface.normal, vec3(0.0, 1.0, 0.0), 0.55 * depth * cover * lie);
    surface.normal = normalize(under + drifts * (cover * (0.6 + 5.0 * cover * (1.0 - cover))));
    dio_add_sparkle(surface, cover);
}

void self_surface(inout DioSurface surface) {
    const float RIPPLE_RANGE = 45.0;
    bool liquid = (surface.kind & DIO_KIND_LIQUID) != 0u;
    vec2 place = dio_tiled(surface.position).xz;
    float distance = dio_range(surface.position);
#if DIO_QUALITY > DIO_QUALITY_LOW && !defined(DIO_VIEW_COLOR)
    vec4 fine = mix(self_noise(place, 4.0), vec4(0.5), smoothstep(40.0, 160.0, distance));
    vec4 noise = mix(self_noise(place, 0.5), fine, 0.3 / (1.0 + 0.03 * distance));
#else
    vec4 noise = self_noise(place, 0.5);
    vec4 fine = noise.yzwx;
#endif
    noise = mix(noise, vec4(0.5), smoothstep(60.0, 400.0, distance));
    // Stepping off the surface keeps a wall or a slope from sheltering itself.
    float open = self_openness(surface.position + surface.normal * (0.25 + 0.004 * distance));

#if self_WET
    float water = liquid ? open : self_soak(surface, self_wetness * open, noise.w);
    water *= min(10.0 * self_rainfall, 1.0) * max(1.0 - distance / RIPPLE_RANGE, 0.0);
    vec2 slope = self_ripple_slope(place, water > 0.0 ? min(DIO_QUALITY + 2, 4) : 0);
    surface.normal = normalize(surface.normal - vec3(slope.x, 0.0, slope.y) * (0.3 * water));
#endif
#if self_SNOWY
    bool melts = (surface.kind & (DIO_KIND_LIQUID | DIO_KIND_SUBMERGED)) != 0u;
    self_cover(surface, melts ? 0.0 : self_snow_depth * open, noise, fine.x);
#endif
}
