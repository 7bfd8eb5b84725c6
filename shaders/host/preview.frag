// Shows a named texture in the window: layers and slices in a grid, a cube map as a panorama.
#include <diorama/color.glsl>
#include <diorama/frame.glsl>

#if defined(FLAT)
layout(binding = 0) uniform sampler2D source;
#elif defined(LAYERS)
layout(binding = 0) uniform sampler2DArray source;
#elif defined(VOLUME)
layout(binding = 0) uniform sampler3D source;
#else
layout(binding = 0) uniform samplerCube source;
#endif

in vec2 dio_uv;
layout(location = 0) out vec4 color;

vec4 fetch() {
#if defined(FLAT)
    return textureLod(source, dio_uv, 0.0);
#elif defined(LAYERS) || defined(VOLUME)
    ivec3 size = textureSize(source, 0);
    int across = int(ceil(sqrt(float(size.z))));
    ivec2 cell = ivec2(dio_uv * across);
    ivec3 texel = ivec3(fract(dio_uv * across) * size.xy, cell.y * across + cell.x);
    return texel.z < size.z ? texelFetch(source, texel, 0) : vec4(0.0);
#else
    vec2 angle = (dio_uv - 0.5) * vec2(2.0, 1.0) * DIO_PI;
    vec3 direction = vec3(sin(angle.x) * cos(angle.y), sin(angle.y), cos(angle.x) * cos(angle.y));
    return textureLod(source, direction, 0.0);
#endif
}

void main() {
#ifdef RAW
    color = fetch();
#else
    color = vec4(dio_to_srgb(clamp(fetch().rgb, 0.0, 1.0)), 1.0);
#endif
}
