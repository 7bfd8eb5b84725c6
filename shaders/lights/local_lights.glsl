// Lights a surface with the lamps whose bounding boxes hold it; see plugins/lights/slices.hpp.
#include <diorama/brdf.glsl>

#include "shadow.glsl"

uniform usampler2D self_slices;
uniform vec3 self_slice_scale;
uniform vec3 self_slice_offset;

// The inverse square, brought smoothly to nothing at the lamp's range (Karis 2013).
float self_falloff(self_Lamp lamp, float distance_squared) {
    const float SMALLEST_BULB = 0.1; // metres; the light grows no brighter inside it
    float bulb = lamp.bulb < 0.0 ? lamp.bulb : max(lamp.bulb, SMALLEST_BULB);
    float reach = distance_squared / min(lamp.range * lamp.range, 1e30);
    float window = max(1.0 - reach * reach, 0.0);
    return window * window / max(distance_squared, bulb * bulb);
}

#ifdef DIO_IN_AIR
// Moves a point on its stretch of air to where the lamp's light gathers, and returns the mean of
// the inverse square on that stretch over what it is at the point (Kulla and Fajardo 2012).
float self_place_in_air(inout vec3 position, self_Lamp lamp) {
    float metres = max(distance(dio_air_start, dio_air_end), 1e-6);
    vec3 direction = (dio_air_end - dio_air_start) / metres;
    float along = dot(lamp.position - dio_air_start, direction);
    vec3 nearest = dio_air_start + direction * along;
    float aside = max(distance(nearest, lamp.position), 0.15);
    // From far off, the angles differ by too little to be told apart.
    if (abs(along) + aside > 15.0 * metres) return 1.0;
    vec2 angles = atan((vec2(0.0, metres) - along) / aside);
    float offset = aside * tan(mix(angles.x, angles.y, distance(position, dio_air_start) / metres));
    position = nearest + direction * offset;
    return (angles.y - angles.x) * (aside * aside + offset * offset) / (metres * aside);
}
#endif

void self_add_lamp(inout DioLight light, DioSurface surface, vec3 to_eye, self_Lamp lamp,
                   int index) {
    float share = 1.0;
#ifdef DIO_IN_AIR
    share = self_place_in_air(surface.position, lamp);
#endif
    vec3 offset = lamp.position - surface.position;
    float distance_squared = max(dot(offset, offset), 1e-8);
    vec3 to_lamp = offset * inversesqrt(distance_squared);
    share *= self_falloff(lamp, distance_squared) * self_beam(lamp, -to_lamp);
#if self_SHADOW_SIZE > 0
    share *= self_lit_share(lamp, index, surface, to_lamp, dot(offset, to_lamp));
#endif
    dio_add_light(light, surface, to_eye, to_lamp, lamp.color * share);
}

// Clears the lowest of 128 bits that is set, and returns its index; with none, any valid index.
int self_take_bit(inout uvec4 mask) {
    int word = mask.x != 0u ? 0 : mask.y != 0u ? 1 : mask.z != 0u ? 2 : 3;
    uvec4 in_word = uvec4(equal(ivec4(word), ivec4(0, 1, 2, 3)));
    uvec4 bits = mask * in_word;
    mask &= mask - in_word;
    return 32 * word + findLSB(bits.x | bits.y | bits.z | bits.w);
}

void self_local_lights(inout DioLight light, DioSurface surface, vec3 to_eye) {
    float last = float(textureSize(self_slices, 0).x - 1);
    ivec3 slices = ivec3(clamp(surface.position * self_slice_scale + self_slice_offset, 0.0, last));
    for (int group = 0; group < self_GROUPS; ++group) {
        uvec4 mask = texelFetch(self_slices, ivec2(slices.x, 3 * group), 0) &
                     texelFetch(self_slices, ivec2(slices.y, 3 * group + 1), 0) &
                     texelFetch(self_slices, ivec2(slices.z, 3 * group + 2), 0);
        // A software renderer runs a loop's body once more than a `while` asks for. Spend that
        // turn on the first lamp or, where there is none, on one that is dark.
        bool is_lit = mask != uvec4(0u);
        do {
            int index = 128 * group + max(self_take_bit(mask), 0);
            self_Lamp lamp = self_lamp(index);
            if (!is_lit) lamp = self_Lamp(vec3(0.0), 1.0, vec3(0.0), 0.0, vec4(0.0));
            self_add_lamp(light, surface, to_eye, lamp, index);
        } while (mask != uvec4(0u));
    }
}
