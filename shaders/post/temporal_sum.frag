// The fourth step, for each texel of the history: adds this frame's samples to those of the frames
// before, as far as those still hold (Karis 2014; Salvi 2016). Alpha is the weight of all so far.
#include "temporal.glsl"
#include <diorama/history.glsl>

uniform sampler2D self_samples;
uniform usampler2D self_guide;
uniform sampler2D self_sum;

in vec2 dio_uv;
layout(location = 0) out vec4 result;

const float DEVIATIONS = 1.6; // of its neighbourhood, by which history may differ from a place
const float SLACK = 0.5;
const float FRAMES_MOVING = 4.0;
const float FRAMES_RESTING = 20.0;
const float FRAMES_THIN = 32.0;
const float NARROWEST = 0.08; // the deviation of a sample's weight, in the picture's pixels
const float WIDEST = 0.42;    // without any history, in drawn pixels
const float STRETCH = 0.9;    // the share of a squared distance along an edge that does not count

// The four samples round a place, and how far they are from it.
struct Samples {
    vec3 colors[4];
    vec2 first_away; // in drawn pixels
};

Samples samples_at(vec2 place) {
    Samples samples;
    vec2 first = floor(place - 0.5);
    for (int corner = 0; corner < 4; ++corner) {
        ivec2 tap = within_drawn(ivec2(first) + ivec2(corner & 1, corner >> 1));
        samples.colors[corner] = texelFetch(self_samples, tap, 0).rgb;
    }
    samples.first_away = first + 0.5 - place;
    return samples;
}

vec3 bilinear(Samples samples) {
    vec2 share = -samples.first_away;
    return mix(mix(samples.colors[0], samples.colors[1], share.x),
               mix(samples.colors[2], samples.colors[3], share.x), share.y);
}

// The sum of the colours and of their weights, under a Gaussian that is drawn out along an edge,
// where other samples tell of the same thing (Wronski and others 2019).
vec4 weighed(Samples samples, Guide guide, float variance) {
    vec2 edge = guide.edge;
    vec3 along = vec3(0.5 * (length(edge) + vec2(-edge.x, edge.x)), -edge.y);
    vec3 form = (vec3(1.0, 1.0, 0.0) - STRETCH * along) * (-0.5 / variance);
    vec4 sum = vec4(0.0);
    for (int corner = 0; corner < 4; ++corner) {
        vec2 away = samples.first_away + vec2(corner & 1, corner >> 1);
        sum += vec4(samples.colors[corner], 1.0) * exp(dot(form, away.xyx * away.xyy));
    }
    // Or the frames that see a thin thing would outweigh those that miss it.
    float evenness = sqrt(1.0 - STRETCH * min(length(edge), 1.0) * min(4.0 * guide.patience, 1.0));
    return sum * (evenness / (2.0 * DIO_PI * variance));
}

// Pulls history into the box of what the place could be now, and trusts it less for that.
vec4 clipped(vec4 history, vec3 center, Guide guide) {
    vec3 room =
        DEVIATIONS * guide.deviation + (SLACK + guide.patience) * guide.slack * vec3(1.0, 0.5, 0.5);
    vec3 excess = abs(history.rgb - center) / (room * (1.0 - guide.restlessness) + 1e-4);
    float outside = max(max(excess.x, excess.y), max(excess.z, 1.0));
    return vec4(center + (history.rgb - center) / outside, history.a / outside);
}

// The most frames that history may count for. Each lookup of one that moves blurs it a little.
float longest_memory(Guide guide) {
    float speed = length(guide.flow * self_drawn_size) * self_enlargement;
    float frames = 1.0 / mix(1.0 / FRAMES_RESTING, 1.0 / FRAMES_MOVING, min(1.2 * speed, 1.0));
    frames = mix(frames, FRAMES_THIN, guide.patience);
    // With fewer samples a frame, each is worth keeping for longer.
    return min(frames, (1.0 - guide.restlessness) / (guide.restlessness + 0.01)) * self_enlargement;
}

void main() {
    Guide guide = unpack_guide(textureLod(self_guide, dio_uv + dio_jitter, 0.0));
    Samples samples = samples_at((dio_uv + dio_jitter) * self_drawn_size);

    vec2 before = dio_uv + guide.flow;
    vec4 history = dio_sample_sharply(self_sum, before);
    history = clipped(history, bilinear(samples), guide);

    float weight = clamp(history.a, 0.0, longest_memory(guide));
    if (guide.is_new || before != clamp(before, 0.0, 1.0)) weight = 0.0;

    // The more samples there are, the nearer they can be asked to lie.
    float narrowest = NARROWEST / self_enlargement;
    float variance = narrowest * narrowest + WIDEST * WIDEST / (1.0 + 0.6 * weight);
    vec4 sum = vec4(history.rgb, 1.0) * weight + weighed(samples, guide, variance);
    result = rounded(vec4(sum.rgb / sum.a, sum.a));
}
