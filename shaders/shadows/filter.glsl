// Percentage-closer filtering under a tent of self_FILTER_RADIUS texels. Each hardware lookup
// stands for four texels, placed so that its bilinear weights are theirs (Castaño 2013).

#include <diorama/frame.glsl>
#include <diorama/random.glsl>

uniform sampler2DArrayShadow self_maps;

#if defined(DIO_TEMPORAL) && defined(DIO_FRAGMENT) && self_FILTER_RADIUS > 1

// Where frames are averaged, a ring of as many lookups as the radius, which turns from frame to
// frame. It has the tent's variance: R^2 / 6 along each axis, of which a lookup brings 1 / 6.
float self_filter(vec4 place) {
    const float RADIUS = float(self_FILTER_RADIUS);
    const float STEP = 2.0 * DIO_PI / RADIUS;
    const mat2 TURN = mat2(cos(STEP), sin(STEP), -sin(STEP), cos(STEP));
    float angle = STEP * dio_noise(dio_pixel());
    vec2 arm =
        vec2(cos(angle), sin(angle)) * (sqrt((RADIUS * RADIUS - 1.0) / 3.0) / float(self_MAP_SIZE));
    float sum = 0.0;
    for (int tap = 0; tap < self_FILTER_RADIUS; ++tap) {
        sum += textureGrad(self_maps, vec4(place.xy + arm, place.zw), vec2(0.0), vec2(0.0));
        arm = TURN * arm;
    }
    return sum / RADIUS;
}

#else

// The lit share of the texels round `place`: its position in a map, its layer and its depth.
float self_filter(vec4 place) {
    const float RADIUS = float(self_FILTER_RADIUS);
    float texel = 1.0 / float(self_MAP_SIZE);
    vec2 center = place.xy * float(self_MAP_SIZE) - 0.5;
    vec2 first = floor(center) - (RADIUS - 1.0);

    vec2 positions[self_FILTER_RADIUS];
    vec2 weights[self_FILTER_RADIUS];
    for (int pair = 0; pair < self_FILTER_RADIUS; ++pair) {
        vec2 low = first + 2.0 * float(pair);
        vec2 high_weight = RADIUS - abs(low + 1.0 - center);
        weights[pair] = RADIUS - abs(low - center) + high_weight;
        positions[pair] = (low + 0.5 + high_weight / weights[pair]) * texel;
    }

    float sum = 0.0;
    for (int y = 0; y < self_FILTER_RADIUS; ++y) {
        for (int x = 0; x < self_FILTER_RADIUS; ++x) {
            // The maps have one level, so the derivatives do not matter.
            vec4 tap = vec4(positions[x].x, positions[y].y, place.zw);
            sum += weights[x].x * weights[y].y * textureGrad(self_maps, tap, vec2(0.0), vec2(0.0));
        }
    }
    return sum / (RADIUS * RADIUS * RADIUS * RADIUS);
}

#endif
