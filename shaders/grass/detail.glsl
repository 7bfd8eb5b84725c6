// How many blades, and how many segments of each, a distance deserves. Also compiled as C++.

const int MAX_SEGMENTS = 7;

// The share of its blades that a field keeps. Above 1 within `full_distance`.
float kept_share(float distance, float full_distance) {
    float ratio = full_distance / max(distance, 0.01f);
    return ratio * sqrt(ratio);
}

// Blades that have nearly faded into the ground add little, so fewer still are kept.
float lingering_share(float distance, float end) {
    return 1.0f - smoothstep(0.5f, 1.2f, distance / end);
}

// A curve strays from its chords as one over the square of their number. From `straight_distance`
// on, one is enough.
int segment_count(float distance, float straight_distance) {
    float needed = sqrt(straight_distance / max(distance, 0.01f));
    return int(clamp(ceil(needed), 1.0f, float(MAX_SEGMENTS)));
}
