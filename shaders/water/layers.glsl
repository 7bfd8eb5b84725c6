// The scrolling layers that ripples.cpp lists. Hooks include this too.

const int self_BROAD = 0;
const int self_MIDDLING = 1;
const int self_FINE = 2;
const int self_GUSTS = 3;
const int self_FOAM = 4;
const int self_CAUSTICS = 5;
const int self_CROSSING_CAUSTICS = 6;

// The direction of the texture's x axis over the tile's size (xy), and the origin's place in it.
uniform vec4 self_layers[7];
uniform sampler2D self_patterns; // foam, caustics, gusts
uniform float self_ripple_strength;

vec2 self_layer_uv(int layer, vec2 point) {
    vec4 placement = self_layers[layer];
    return vec2(dot(placement.xy, point), dot(placement.xy, vec2(point.y, -point.x))) + placement.zw;
}
