// Blurs each edge along itself, after FXAA (Lottes 2009), in the form that needs no search.
#include <diorama/scene.glsl>

in vec2 dio_uv;
layout(location = 0) out vec4 result;

const float FAINTEST_EDGE = 0.03; // in encoded brightness; the dither stays below it
const float LONGEST_REACH = 3.0;  // pixels

float brightness(vec3 color) {
    return dot(color, vec3(0.3, 0.55, 0.15));
}

vec3 tap(vec2 pixels) {
    return dio_color_at(dio_uv + pixels / dio_view_size);
}

vec3 both_ways(vec2 pixels) {
    return 0.5 * (tap(pixels) + tap(-pixels));
}

void main() {
    // Each corner of the pixel is the mean of the four pixels that meet there.
    vec4 corners = vec4(brightness(tap(vec2(-0.5, -0.5))), brightness(tap(vec2(0.5, -0.5))),
                        brightness(tap(vec2(-0.5, 0.5))), brightness(tap(vec2(0.5, 0.5))));
    vec2 slope = vec2(dot(corners, vec4(-1, 1, -1, 1)), dot(corners, vec4(-1, -1, 1, 1)));
    float contrast = length(slope);

    // Where there is no edge, the taps fall on the pixel's centre and leave it as it is.
    float strength = smoothstep(FAINTEST_EDGE, 4.0 * FAINTEST_EDGE, contrast);
    vec2 along = vec2(-slope.y, slope.x) * (strength / max(contrast, FAINTEST_EDGE));
    vec3 color = both_ways(0.5 * along);

#if DIO_QUALITY > 0
    // An edge that nearly follows an axis has long steps, and needs a longer blur. That blur is
    // dropped if it has run off the edge into something else.
    float reach = min(0.25 / max(min(abs(along.x), abs(along.y)), 1e-3), LONGEST_REACH);
    vec3 longer = mix(color, both_ways(reach * along), 0.5);
    vec2 low = min(corners.xy, corners.zw);
    vec2 high = max(corners.xy, corners.zw);
    float level = brightness(longer);
    if (level >= min(low.x, low.y) && level <= max(high.x, high.y)) color = longer;
#endif
    result = vec4(color, 1.0);
}
