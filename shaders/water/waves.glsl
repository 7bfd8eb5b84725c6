// The sum of waves that waves.cpp defines, and its derivatives.
#include <diorama/frame.glsl>

// Three vectors for each wave:
// - travel: the direction over the wavelength (xy), the phase at the origin in turns, and one over
//   the wavelength;
// - shape: the amplitudes of sin, of 1 + sin^2 and of the sideways motion, and the falloff a metre;
// - source: the centre (xy), its distance from the origin, and 1 if the wave is circular.
uniform vec4 self_waves[3 * self_WAVES];
uniform vec4 self_previous_waves[3 * self_WAVES]; // a frame ago

struct WaveSum {
    vec3 displacement;
    vec2 slope;  // of the height, over the water's resting place
    float pinch; // how much trochoids have drawn the water together
    float crest; // like `pinch`, for every shape of wave
    float lost;  // the variance of the slopes that have faded
};

// The sine and cosine of a phase in turns, to 0.1%, from two parabolas: several times faster than
// sin() and cos() on a software renderer.
vec2 sin_cos(float turns) {
    vec2 x = fract(turns + vec2(0.5, 0.75)) - 0.5;
    vec2 y = x * (8.0 - 16.0 * abs(x));
    return y * (0.775 + 0.225 * abs(y));
}

// `spacing` is the metres between samples. Waves too short for it fade to their mean.
WaveSum sum_waves(vec2 rest, float spacing, const bool previous) {
    WaveSum sum = WaveSum(vec3(0.0), vec2(0.0), 0.0, 0.0, 0.0);
    for (int i = 0; i < self_WAVES; ++i) {
        vec4 travel = previous ? self_previous_waves[3 * i] : self_waves[3 * i];
        vec4 shape = previous ? self_previous_waves[3 * i + 1] : self_waves[3 * i + 1];
        float turns = dot(travel.xy, rest) + travel.z;
        vec2 falling = vec2(0.0);
#if self_LOCAL_WAVES
        vec4 source = self_waves[3 * i + 2];
        vec2 outward = rest - source.xy;
        float radius = max(length(outward), 1e-6);
        // The radius less the origin's, in a form that stays precise far from the centre.
        turns += source.w * travel.w * dot(rest, outward - source.xy) / (radius + source.z);
        travel.xy += source.w * travel.w * outward / max(radius, 0.5 / (DIO_PI * travel.w));
        shape.xyz *= exp(-shape.w * radius);
        falling = -shape.w * outward / radius;
#endif
        float fade = clamp(2.0 - 5.0 * spacing * travel.w, 0.0, 1.0);
        vec2 phase = sin_cos(turns);
        vec2 faded = phase * fade;

        float height = shape.x * faded.x + shape.y * (1.5 - 0.5 * fade + phase.x * faded.x);
        sum.displacement.y += height;
        sum.displacement.xz += travel.xy / travel.w * shape.z * faded.y;
        sum.slope += travel.xy * ((shape.x + 2.0 * shape.y * phase.x) * faded.y);
#if self_LOCAL_WAVES
        sum.slope += falling * height / (2.0 * DIO_PI);
#endif
        sum.pinch += shape.z * (travel.w * faded.x);
        sum.crest += shape.x * (travel.w * faded.x);
        float steepness = 2.0 * DIO_PI * shape.x * travel.w;
        sum.lost += 0.5 * steepness * steepness * (1.0 - fade * fade);
    }
    sum.slope *= 2.0 * DIO_PI;
    sum.pinch *= 2.0 * DIO_PI;
    sum.crest *= 2.0 * DIO_PI;
    return sum;
}

// The slope of the displaced surface.
vec2 wave_slope(WaveSum sum) {
    return sum.slope / (1.0 - sum.pinch);
}
