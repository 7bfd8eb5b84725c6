// The second step, for each drawn pixel: takes the stairs out of edges, so that a few frames are
// enough to smooth them (de Carpentier and Ishiyama 2017).
#include "smooth_edge.glsl"
#include "temporal.glsl"

uniform sampler2D self_encoded;

layout(location = 0) out vec4 result;

const float FAINTEST_EDGE = 0.027;
const float REACH = 0.75; // pixels

// The contrast of this pixel, if it is on a line or a speck that is brighter or darker than all
// round it. Such a thing falls between the samples of some frames. After the locks of FSR 2.
float thinness() {
    float luma[9];
    for (int index = 0; index < 9; ++index) {
        ivec2 tap = within_drawn(ivec2(gl_FragCoord.xy) + ivec2(index % 3, index / 3) - 1);
        luma[index] = texelFetch(self_encoded, tap, 0).a;
    }
    float contrast = 0.0;
    for (int side = 0; side < 4; ++side) {
        vec2 steps = luma[4] - vec2(luma[side], luma[8 - side]);
        contrast = max(contrast, max(min(steps.x, steps.y), -max(steps.x, steps.y)));
    }
    float alike = 0.0;
    for (int index = 0; index < 9; ++index)
        alike += float(abs(luma[index] - luma[4]) < 0.4 * contrast);
    return alike <= 3.0 ? contrast : 0.0; // More is the corner of something solid.
}

void main() {
#if DIO_QUALITY < DIO_QUALITY_HIGH
    // When the picture is enlarged, the detail is worth more.
    float reach = REACH / (self_enlargement * self_enlargement);
    vec3 encoded = smooth_edge(self_encoded, self_drawn_size, FAINTEST_EDGE, reach);
#else
    // The finer history needs no help, and stays crisp without it.
    vec3 encoded = texelFetch(self_encoded, ivec2(gl_FragCoord.xy), 0).rgb;
#endif
    result = rounded(vec4(TO_YCOCG * (encoded * encoded), thinness()));
}
