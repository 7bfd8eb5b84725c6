// Draws one of the maps of sky_maps.glsl.
#include "sky_maps.glsl"

in vec2 dio_uv;
layout(location = 0) out vec4 dio_result;

void main() {
    vec2 level = 2.0 * dio_uv - 1.0;
    float up = 1.0 - abs(level.x) - abs(level.y);
    level -= max(-up, 0.0) * sign(level);
    vec3 way = normalize(vec3(level.x, up, level.y));
#ifdef self_GATHERS
    // A normal plus a point on Fibonacci's sphere is spread as a cosine is.
    const int SKY_TAPS = 512;
    vec3 sum = vec3(0.0);
    for (int tap = 0; tap < SKY_TAPS; ++tap) {
        float rise = 1.0 - (2.0 * float(tap) + 1.0) / float(SKY_TAPS);
        vec2 ring = sqrt(1.0 - rise * rise) * cos(2.399963 * float(tap) + vec2(0.0, 0.5 * DIO_PI));
        sum +=
            textureLod(self_sky_map, self_sky_place(1.001 * way + vec3(ring.x, rise, ring.y)), 0.0)
                .rgb;
    }
    dio_result = vec4(sum / float(SKY_TAPS), 1.0);
#else
    dio_result = vec4(dio_storable(self_sky(way)), 1.0);
#endif
}
