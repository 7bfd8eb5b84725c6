// What the steps of temporal anti-aliasing share: a colour space, and the guide.
#include <diorama/color.glsl>

uniform float self_gain;
uniform vec2 self_drawn_size;
uniform float self_enlargement; // the picture's width, where that which is drawn is 1

// Frames are averaged much as a display shows them: in proportion to the light up to a knee, and
// to its logarithm beyond. Otherwise one sample of a glint would outweigh all others.
const float KNEE = 0.22;

vec3 compressed(vec3 light) {
    return KNEE * asinh(light * ((self_gain + 1e-6) / KNEE));
}

vec3 expanded(vec3 color) {
    return sinh(color / KNEE) * (KNEE / (self_gain + 1e-6));
}

// To the nearest 16-bit float. A driver may round down instead, which would darken a long history.
vec4 rounded(vec4 value) {
    return uintBitsToFloat((floatBitsToUint(value) + 0x1000u) & ~0x1fffu);
}

// Luma and chroma (YCoCg), along whose axes a box fits a neighbourhood closely.
const mat3 TO_YCOCG = mat3(0.25, 0.5, -0.25, 0.5, 0.0, 0.5, 0.25, -0.5, -0.25);
const mat3 FROM_YCOCG = mat3(1.0, 1.0, 1.0, 1.0, 0.0, -1.0, -1.0, 1.0, -1.0);

// All that is known of the neighbourhood of one drawn pixel.
struct Guide {
    vec2 flow;      // to where its nearest point was in the picture
    float depth;    // of that point, in metres
    bool is_new;    // something else hid it a frame ago
    float luma;     // its mean
    vec2 edge;      // at twice the angle of its gradient, and of length 1 at a straight edge
    vec3 deviation; // of its colours
    float slack; // the contrast of anything that was seen here lately, and is thin enough to miss
    float patience; // 1 if this frame has missed it, and less for each frame since
    float absence;  // grows while it is missed, to 1 when it is given up
    float restlessness;
};

const float BRIGHTEST = 2.0;

// Small differences of colour are stored more finely than large ones, and none is over 1.
uvec4 pack_guide(Guide guide) {
    float depth = min(guide.depth, 6e4);
    uint counts = packUnorm4x8(vec4(0.0, 0.0, guide.patience, guide.absence));
    return uvec4(packHalf2x16(guide.flow),
                 packHalf2x16(vec2(guide.is_new ? -depth : depth, 0.0)) | counts,
                 packSnorm4x8(vec4(guide.edge, guide.restlessness, sqrt(guide.luma / BRIGHTEST))),
                 packUnorm4x8(sqrt(vec4(guide.deviation, guide.slack))));
}

Guide unpack_guide(uvec4 bits) {
    float depth = unpackHalf2x16(bits.y).x;
    vec2 counts = unpackUnorm4x8(bits.y).zw;
    vec4 rest = unpackSnorm4x8(bits.z);
    vec4 spreads = unpackUnorm4x8(bits.w);
    spreads *= spreads;
    return Guide(unpackHalf2x16(bits.x), abs(depth), depth < 0.0, rest.w * rest.w * BRIGHTEST,
                 rest.xy, spreads.xyz, spreads.w, counts.x, counts.y, rest.z);
}

ivec2 within_drawn(ivec2 pixel) {
    return clamp(pixel, ivec2(0), ivec2(self_drawn_size) - 1);
}
