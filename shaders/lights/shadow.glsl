// Looks a point up in a lamp's shadow maps; see plugins/lights/shadow_maps.cpp.
#include <diorama/frame.glsl>
#include <diorama/random.glsl>
#include <diorama/surface.glsl>

#include "lamp.glsl"

#if self_SHADOW_SIZE > 0
uniform sampler2DArrayShadow self_shadow_maps;

// Duff et al. 2017.
mat3 self_axes(self_Lamp lamp) {
    vec3 n = normalize(lamp.beam.xyz + vec3(0.0, 0.0, 1e-6));
    float side = n.z < 0.0 ? -1.0 : 1.0;
    float a = -1.0 / (side + n.z);
    float b = n.x * n.y * a;
    return mat3(1.0 + side * n.x * n.x * a, side * b, -side * n.x, b, side + n.y * n.y * a, -n.y,
                n);
}

float self_tap(vec4 place, vec2 offset) {
    place.xy += offset / float(self_SHADOW_SIZE);
    return textureGrad(self_shadow_maps, place, vec2(0.0), vec2(0.0));
}

// The lit share of the texels round a place: its position in a map, its layer and its depth.
float self_filter(vec4 place) {
#if defined(DIO_TEMPORAL) && defined(DIO_FRAGMENT)
    float noise = dio_noise(dio_pixel());
    return self_tap(place, (vec2(noise, fract(7.0 * noise)) - 0.5) * 2.0);
#elif DIO_QUALITY >= DIO_QUALITY_HIGH && defined(DIO_FRAGMENT)
    const vec2 ARM = vec2(0.6, -0.6);
    return 0.25 * (self_tap(place, ARM.xx) + self_tap(place, ARM.xy) + self_tap(place, ARM.yx) +
                   self_tap(place, ARM.yy));
#else
    return self_tap(place, vec2(0.0));
#endif
}

// The share of a lamp's light that reaches a surface, which is `distance` away towards -`to_lamp`.
float self_lit_share(self_Lamp lamp, int index, DioSurface surface, vec3 to_lamp, float distance) {
    const float OVERLAP = 0.96;
    vec4 shadow = texelFetch(self_lamps, ivec2(3, index), 0); // layer, strength, clearance, zoom
    vec3 point = -to_lamp * distance;
#ifndef DIO_IN_AIR
    // Off the surface by as much as the filter reaches, so that it does not shade itself.
    float texel = 2.0 * distance / (float(self_SHADOW_SIZE) * shadow.w);
    float facing = dot(surface.normal, to_lamp);
    float outward = facing < 0.0 && surface.translucency > 0.0 ? -1.0 : 1.0;
    point += (surface.normal * (outward * (2.4 - 1.4 * facing * facing)) + to_lamp) * texel;
    if ((surface.kind & (DIO_KIND_LOOSE | DIO_KIND_FOLIAGE)) != 0u)
        point += to_lamp * (3.0 * texel);
#endif
    point = point * self_axes(lamp);
    point.xy *= shadow.w;

    vec3 size = abs(point);
    float axis = shadow.w != 1.0 || size.z >= max(size.x, size.y) ? 2.0 : float(size.y > size.x);
    point = axis == 2.0 ? point : axis == 1.0 ? point.zxy : point.yzx;
    float ahead = max(abs(point.z), 1e-6);
    float depth = shadow.z * (lamp.range - ahead) / max(ahead * (lamp.range - shadow.z), 1e-12);
    float lit =
        self_filter(vec4(0.5 + point.xy * (0.5 * OVERLAP / ahead),
                         shadow.x + 2.0 * axis + float(point.z < 0.0), clamp(depth, 0.0, 1.0)));
    return shadow.y > 0.0 ? mix(1.0, lit, shadow.y) : 1.0;
}
#endif
