// The third step, for each drawn pixel: where it was, and which colours its history may have.
#include "temporal.glsl"
#include <diorama/history.glsl>
#include <diorama/scene.glsl>

uniform sampler2D self_samples;
uniform usampler2D self_guide; // of the frame before

in vec2 dio_uv;
layout(location = 0) out uvec4 result;

const float SLACK_KEPT = 0.9; // of each frame's, in the next
const float PATIENCE_KEPT = 0.9;
const float LONGEST_ABSENCE = 12.0; // frames
const float PARTING = 1.0;          // pixels a frame by which a nearer thing moves off what it hid
const float NEARER = 0.85;          // a ratio of depths that tells one thing from another
const float FAINTEST_EDGE_SQUARED = 0.002;

// From the structure tensor of the four squares among nine.
vec2 edge_of(vec3 colors[9]) {
    vec3 tensor = vec3(0.0);
    for (int square = 0; square < 4; ++square) {
        int first = (square & 1) + 3 * (square >> 1);
        vec3 rising = colors[first + 4] - colors[first];
        vec3 falling = colors[first + 1] - colors[first + 3];
        vec3 across = rising + falling, up = rising - falling;
        tensor += vec3(dot(across, across), dot(up, up), dot(across, up));
    }
    return vec2(tensor.x - tensor.y, 2.0 * tensor.z) /
           (tensor.x + tensor.y + FAINTEST_EDGE_SQUARED);
}

void describe_colors(inout Guide guide, ivec2 pixel) {
    vec3 colors[9];
    guide.slack = 0.0;
    vec3 sum = vec3(0.0), squares = vec3(0.0);
    for (int index = 0; index < 9; ++index) {
        ivec2 tap = within_drawn(pixel + ivec2(index % 3, index / 3) - 1);
        vec4 texel = texelFetch(self_samples, tap, 0);
        colors[index] = texel.rgb;
        guide.slack = max(guide.slack, texel.a);
        sum += colors[index];
        squares += colors[index] * colors[index];
    }
    vec3 mean = sum / 9.0;
    guide.deviation = sqrt(max(squares / 9.0 - mean * mean, 0.0));

    guide.luma = max(mean.x, 0.0);
    guide.edge = edge_of(colors);
}

// An edge belongs to the nearer side, whose motion it shares. Gives a pixel and its depth.
vec3 nearest_round(ivec2 pixel) {
    vec3 nearest = vec3(pixel, texelFetch(dio_scene_depth, pixel, 0).r);
    const ivec2 SIDES[4] = {{-1, 0}, {1, 0}, {0, -1}, {0, 1}};
    for (int side = 0; side < 4; ++side) {
        ivec2 tap = within_drawn(pixel + SIDES[side]);
        float depth = texelFetch(dio_scene_depth, tap, 0).r;
        // Along a smooth slope, the pixel's own motion is the better one.
        if (depth > 1.02 * nearest.z) nearest = vec3(tap, depth);
    }
    return nearest;
}

// Returns the depth that the point had.
float describe_motion(inout Guide guide, ivec2 pixel) {
    vec3 nearest = nearest_round(pixel);
    vec4 motion = texelFetch(dio_scene_motion, ivec2(nearest.xy), 0);
    vec2 uv = (nearest.xy + 0.5) / self_drawn_size - dio_jitter;
    bool is_sky = nearest.z == 0.0;
    vec3 before = dio_previous_place(vec4(dio_unproject(uv, nearest.z) + motion.xyz, !is_sky));
    guide.flow = before.xy - uv;
    guide.depth = dio_linear_depth(nearest.z);
    guide.restlessness = texelFetch(dio_scene_motion, pixel, 0).a;
    return before.z;
}

// The jitter dithers the rounding, so that a guide keeps up with what moves by part of a pixel.
Guide previous_at(vec2 uv) {
    return unpack_guide(
        textureLod(self_guide, uv + dio_jitter.yx * self_drawn_size.yx / self_drawn_size, 0.0));
}

Guide nearest_previous_round(vec2 uv) {
    Guide nearest = previous_at(uv);
    for (int corner = 0; corner < 4; ++corner) {
        Guide other =
            previous_at(uv + (2.0 * vec2(corner & 1, corner >> 1) - 1.0) / self_drawn_size);
        if (other.depth < NEARER * nearest.depth) nearest = other;
    }
    return nearest;
}

// Whether a thin thing was there that has fallen between this frame's samples. If the whole
// neighbourhood has changed, it is the light that has.
bool misses(Guide guide, Guide previous) {
    return previous.slack > 10.0 * guide.deviation.x + 0.003 && previous.absence < 1.0 &&
           previous.restlessness < 0.1 && abs(guide.luma - previous.luma) < 0.7 * previous.slack;
}

// Of what is two pixels away, in metres.
float nearest_depth_beyond() {
    float nearest = 0.0;
    for (int corner = 0; corner < 4; ++corner) {
        ivec2 tap = ivec2(gl_FragCoord.xy) + 4 * ivec2(corner & 1, corner >> 1) - 2;
        nearest = max(nearest, texelFetch(dio_scene_depth, within_drawn(tap), 0).r);
    }
    return dio_linear_depth(nearest);
}

void remember_thin_things(inout Guide guide, Guide previous, float depth) {
    guide.patience = guide.absence = 0.0;
    float change = abs(guide.luma - previous.luma);
    if (previous.depth < NEARER * depth || previous.absence >= 1.0 ||
        change > 0.7 * previous.slack + 2.0 * guide.deviation.x)
        return;
    bool is_missed = misses(guide, previous);
    guide.slack = max(guide.slack, SLACK_KEPT * previous.slack);
    guide.patience = is_missed ? 1.0 : PATIENCE_KEPT * previous.patience - 0.01;
    guide.absence = is_missed ? previous.absence + 1.0 / LONGEST_ABSENCE : 0.0;
}

// What is missed goes on as it went, give or take a pixel.
Guide passer_by(Guide nearest) {
    Guide passer = previous_at(dio_uv + nearest.flow);
    nearest.slack *= 0.5;
    if (passer.slack < nearest.slack) return nearest;
    return passer;
}

// Whether something stood before a point, which had this depth, and has moved off it.
bool is_uncovered(Guide guide, Guide previous, Guide nearest, float depth) {
    float parting = length((previous.flow - guide.flow) * self_drawn_size);
    if (previous.depth < NEARER * depth && parting > PARTING) return true;
    // What tells no motion has left too if it is nowhere near, and has left a halo beside it.
    bool is_thin = nearest.patience > 0.0 ||
                   nearest.slack >= abs(nearest.luma - guide.luma) + 2.0 * guide.deviation.x;
    return !is_thin && nearest.depth < NEARER * min(depth, nearest_depth_beyond());
}

void main() {
    Guide guide;
    float previous_depth = describe_motion(guide, ivec2(gl_FragCoord.xy));
    describe_colors(guide, ivec2(gl_FragCoord.xy));
    Guide previous = previous_at(dio_uv + guide.flow);
    Guide nearest = nearest_previous_round(dio_uv + guide.flow);

    Guide passer = passer_by(nearest);
    if (passer.depth < NEARER * previous_depth && misses(guide, passer)) {
        previous = nearest = passer;
        guide.flow = passer.flow;
        guide.depth = previous_depth = passer.depth;
    }
    guide.is_new = is_uncovered(guide, previous, nearest, previous_depth);
    remember_thin_things(guide, previous, previous_depth);
    // What was restless is in the history still.
    guide.restlessness = max(guide.restlessness, 0.5 * previous.restlessness - 0.02);
    result = pack_guide(guide);
}
