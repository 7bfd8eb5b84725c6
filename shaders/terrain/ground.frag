// The land's surface, from its tile's textures; see Tile in tile.hpp.
#include <diorama/fragment.glsl>
#include <diorama/random.glsl>

#ifdef DIO_VIEW_DEPTH
void main() {}
#else

#include "color_map.glsl"
#include "layers.glsl"
#include "morph.glsl"

uniform sampler2DArray self_surface;
uniform sampler2DArray self_layers;

in vec3 position;
in vec4 tile_uv;
flat in vec3 tiles;

// A texture of the tile, faded into its parent's.
vec4 read_tile(sampler2DArray slots, float fade) {
#if DIO_QUALITY >= DIO_QUALITY_HIGH && defined(DIO_VIEW_MAIN) && !defined(DIO_TEMPORAL)
    return mix(textureLod(slots, vec3(tile_uv.xy, tiles.x), 0.0),
               textureLod(slots, vec3(tile_uv.zw, tiles.y), 0.0), fade);
#else
    // The two differ little, so a dither hardly shows, and it saves a lookup.
    bool is_parent = fade > dio_noise(gl_FragCoord.xy);
    return textureLod(slots, is_parent ? vec3(tile_uv.zw, tiles.y) : vec3(tile_uv.xy, tiles.x),
                      0.0);
#endif
}

void main() {
    float range = distance(position, dio_eye);
    float fade = morph_at(range * tiles.z);
    vec4 shape = read_tile(self_surface, fade);
#if SCENERY == MEADOW
    vec4 layers = vec4(0.0);
#elif SCENERY == SEA_BED
    vec4 layers = vec4(0.0, 1.0, 0.0, 0.0);
#else
    vec4 layers = read_tile(self_layers, fade);
#endif

    vec2 tilt = shape.xy * (255.0 / 127.0) - 128.0 / 127.0;
    vec3 normal = vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 1e-4)), tilt.y);
    DioSurface surface = dio_surface_at(position, normal, vec3(0.0));
    surface.kind = DIO_KIND_GROUND;
    surface.occlusion = shape.z;
    surface.specular = vec3(0.005);
    surface.roughness = 0.9;
#if self_MAPPED
    surface.albedo = mapped_color(position);
    surface.fertility = dio_greenness(surface.albedo);
    roughen_cliffs(surface, layers.w, range);
#else
    cover_with_layers(surface, layers, shape.w, range);
#endif
    surface.normal = normalize(surface.normal);
    dio_output(surface);
}

#endif
