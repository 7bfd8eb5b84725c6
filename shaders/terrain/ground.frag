// The land's surface, from its tile's textures; see Tile in tile.hpp.
#include <diorama/fragment.glsl>
#include <diorama/random.glsl>

#ifdef DIO_VIEW_DEPTH
void main() {}
#else

#include "cartography.glsl"
#include "color_map.glsl"
#include "countryside.glsl"
#include "layers.glsl"
#include "morph.glsl"
#include "overview.glsl"

uniform sampler2DArray self_surface;
uniform sampler2DArray self_layers;
uniform vec2 self_true_height; // an offset and a factor

in vec3 position;
in vec4 tile_uv;
flat in vec3 tiles;
#if self_MAPPED
in vec2 map_uv;
#endif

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

#if self_REAL
uniform sampler2D self_overview_surface;
uniform sampler2D self_overview_layers;
uniform float self_overview_share; // 0 until it is painted

flat in float tile_spacing;

// Takes the overview's textures wherever they are finer than the tile's.
void read_overview(float fade, inout vec4 shape, inout vec4 layers, inout float height) {
    vec2 uv = self_overview_uv(position);
    vec2 is_finer = step(self_overview_spacing, tile_spacing * vec2(1.0, 2.0));
    float share =
        mix(is_finer.x, is_finer.y, fade) * self_overview_share * float(self_is_on_overview(uv));
    // By the pixel's area, since its longer side would blur land that is seen at a slant.
    float area = abs(determinant(mat2(dFdx(position.xz), dFdy(position.xz))));
    float level = 0.5 * log2(area + 1e-12) - log2(self_overview_spacing) + dio_texture_bias;
    shape = mix(shape, textureLod(self_overview_surface, uv, level), share);
    layers = mix(layers, textureLod(self_overview_layers, uv, level), share);
    height = mix(height, textureLod(self_overview_heights, uv, 0.0).r, share);
}
#endif

void main() {
    float range = dio_range(position);
    float fade = morph_at(range * tiles.z);
    vec4 shape = read_tile(self_surface, fade);
#if SCENERY == MEADOW
    vec4 layers = vec4(0.0);
#elif SCENERY == SEA_BED
    vec4 layers = vec4(0.0, 1.0, 0.0, 0.0);
#else
    vec4 layers = read_tile(self_layers, fade);
#endif

    float height = dio_world(position).y;
#if self_REAL
    read_overview(fade, shape, layers, height);
#endif
    height = self_true_height.x + self_true_height.y * height;

    vec2 tilt = shape.xy * (255.0 / 127.0) - 128.0 / 127.0;
    vec3 normal = vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 1e-4)), tilt.y);
    DioSurface surface = dio_surface_at(position, normal, vec3(0.0));
    surface.kind = DIO_KIND_GROUND;
    surface.occlusion = shape.z;
    surface.specular = vec3(0.005);
    surface.roughness = 0.9;
#if self_HEIGHT_RAMP
    surface.albedo = height_tint(height);
    surface.fertility = 0.0;
#elif !self_MAPPED || self_DRAPED
    vec4 cover = self_PAINTS_SEA != 0 ? layers * vec4(1.0, 0.0, 1.0, 1.0) : layers;
    float dryness = shape.w;
    float scree = 0.0;
#if self_REAL
    add_countryside(surface, cover, dryness, range);
#elif SCENERY != SEA_BED && DIO_QUALITY > DIO_QUALITY_LOW
    scree = erode(surface, cover, dryness, range);
#endif
    cover_with_layers(surface, cover, dryness, scree, range);
#endif
#if self_PAINTS_SEA
    paint_sea(surface, layers.y, 1.0 - shape.w);
#endif
#if self_MAPPED
    vec4 pictured = mapped_color(position, map_uv);
    surface.albedo = mix(surface.albedo, pictured.rgb, pictured.a);
    surface.fertility = mix(surface.fertility, dio_greenness(pictured.rgb), pictured.a);
    surface.normal = mix(surface.normal, normal, pictured.a);
    roughen_cliffs(surface, layers.w * pictured.a, range);
#endif
#if self_CONTOURS
    draw_contours(surface, height);
#endif
    surface.normal = normalize(surface.normal);
    dio_output(surface);
}

#endif
