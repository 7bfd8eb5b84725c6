// Keeps a cascade's square from showing. The sea is cut into narrow strips, each of which lays the
// square at an offset of its own, and fades into the next. The weights' squares sum to 1, so that
// random waves keep their height (Heitz and Neyret 2018). This is C++ too, for wind_sea.cpp.

// Strips along each axis of the square. No short step from square to square stays in one strip.
const vec2 STRIPS = vec2(1.73f, 2.81f);
const float STRIPS_IN_A_CYCLE = 1024.0f;

struct Shuffle {
    vec4 offsets;
    vec2 weights;
};

Shuffle shuffle_at(float strip) {
    float first = floor(strip);
    uvec2 numbers = uvec2(ivec2(int(first), int(first) + 1) & 1023);
    uvec2 bits = (numbers * numbers * 0x9e3779b1u + numbers * 0x85ebca77u) >> 14u;
    vec2 weights = vec2(1.0f - (strip - first), strip - first);
    weights *= weights * (3.0f - 2.0f * weights);
    Shuffle shuffle = {vec4(uvec4(bits.x, bits.x >> 9u, bits.y, bits.y >> 9u) & 511u) / 512.0f,
                       normalize(weights)};
    return shuffle;
}
