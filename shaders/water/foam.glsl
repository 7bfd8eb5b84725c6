// Foam: a lace that thickens where the water runs out and where crests break.
#include "ripples.glsl"

uniform float self_foam;

// Lines of surf that run up the shore, each with a sharp front and a thinning wake.
float wash(Facet facet, float depth) {
    const float PERIOD = 6.5; // seconds
    float share = depth / (0.25 + 0.3 * self_ripple_strength);
    float nearness = max(1.0 - share, 0.0);
    float wake =
        fract(1.6 * sqrt(share) + dio_time / PERIOD + 9.0 * facet.setting.gust + facet.crest);
    float line = min(wake * 14.0, 1.0) * (1.0 - wake) * (1.0 - wake);
    return max(0.85 - 5.3 * share, sqrt(nearness) * line * 0.8 + 0.12 * nearness) *
           min(self_ripple_strength, 1.0);
}

// From 0 to 1. Surf needs a slope to run up: on a hull or a cliff it would break into dashes.
float foam_amount(Facet facet, float depth, float steepness) {
    return min(max(wash(facet, depth) * (1.0 - steepness), facet.foam) * self_foam, 1.0);
}

// Where the lace is to be looked up in self_FOAM.
vec2 lace_point(Facet facet) {
    return rest + 0.3 * facet.bend;
}

// The share of the pixel that foam covers.
float foam_cover(Facet facet, float amount, float lace) {
    float sharp = smoothstep(0.0, 0.4, lace + 1.2 * amount - 1.0);
    // Far away the lace is finer than a pixel, and only its average is left.
    return mix(sharp, amount * amount, min(facet.footprint * 2.5, 1.0));
}
