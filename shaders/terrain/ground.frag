// The land's surface, from its tile's textures; see Tile in tile.hpp.
#include <diorama/fragment.glsl>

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

void main() {
    float range = distance(position, dio_eye);
    vec4 shape = textureLod(self_surface, vec3(tile_uv.xy, tiles.x), 0.0);
    vec4 layers = textureLod(self_layers, vec3(tile_uv.xy, tiles.x), 0.0);
#if defined(DIO_VIEW_MAIN) && DIO_QUALITY > 0
    // A loop of no turns saves time on a software renderer, where a branch does not.
    float fade = morph_at(range * tiles.z);
    for (int turns = int(fade > 0.0); turns > 0; --turns) {
        shape = mix(shape, textureLod(self_surface, vec3(tile_uv.zw, tiles.y), 0.0), fade);
        layers = mix(layers, textureLod(self_layers, vec3(tile_uv.zw, tiles.y), 0.0), fade);
    }
#endif

    vec2 tilt = (shape.xy * 255.0 - 128.0) / 127.0;
    vec3 normal = vec3(tilt.x, sqrt(max(1.0 - dot(tilt, tilt), 1e-4)), tilt.y);
    DioSurface surface = dio_surface_at(position, normal, vec3(0.0));
    surface.kind = DIO_GROUND;
    surface.occlusion = shape.z;
    surface.specular = vec3(0.005);
    surface.roughness = 0.9;
#if self_MAPPED
    surface.albedo = mapped_color(position);
#else
    cover_with_layers(surface, layers, shape.w, range);
#endif
    surface.normal = normalize(surface.normal);
    dio_output(surface);
}

#endif
