// The shapes and colours of leaves, stalks, seed heads and petals.
#include "meadow.glsl"
#include "physics.glsl"
#include "ribbon.glsl"
#include <diorama/color.glsl>

uniform float self_width;
uniform float self_dryness;

const vec3 STRAW = vec3(0.40, 0.31, 0.13);
const vec3 SEEDS = vec3(0.46, 0.36, 0.2);
const vec3 POLLEN = vec3(0.8, 0.5, 0.03);
const vec3 PETALS[4] = vec3[](vec3(0.55, 0.05, 0.02), vec3(0.85, 0.83, 0.76), vec3(0.85, 0.6, 0.03),
                              vec3(0.26, 0.2, 0.7));

vec3 side_of(vec3 facing) {
    return vec3(-facing.z, 0.0, facing.x);
}

// Leaves vary round the ground's colour, so that the two agree from afar.
vec3 leaf_color(Blade blade) {
    float warmth = 0.4 * blade.drifts.y + 0.3 * blade.drifts.w + 0.3 * blade.clump_dice.y;
    vec3 green = blade.ground_color * mix(vec3(0.85, 1.1, 1.5), vec3(2.3, 1.65, 1.1), warmth);
    float parched = self_dryness + 0.5 * (warmth - 0.5) + 0.35 * float(blade.species == SEED_HEAD);
    float dry =
        smoothstep(0.0, 0.5, parched - blade.dice.w * 0.8 + 0.1) * min(8.0 * self_dryness, 1.0);
    return mix(green, STRAW, dry) * (0.8 + 0.4 * fract(7.0 * blade.dice.x));
}

// `widening` makes up for the blades that distance has taken away.
Ribbon leaf_ribbon(Blade blade, Curve curve, float widening) {
    float width = self_width * (blade.species == LEAF ? 0.7 + 0.6 * blade.dice.z : 0.3);
    Ribbon ribbon;
    ribbon.root = blade.root;
    ribbon.control = curve.control;
    ribbon.tip = curve.tip;
    ribbon.side =
        side_of(blade.facing) * 0.5 * min(width * widening, max(width, 0.35 * self_height));
    ribbon.waist = 0.85;
    float shade = self_root_shade(blade.root);
    ribbon.root_color = self_shaded(blade.ground_color, max(shade, 0.6));
    // Short blades end in the shade of tall ones.
    ribbon.tip_color = leaf_color(blade) * min(0.4 + 1.0 * blade.size / self_height, 1.5);
    ribbon.root_light = 1.0 - 0.4 * shade;
    ribbon.ground_normal = blade.ground_normal;
    ribbon.fade = 0.0;
    ribbon.motion = vec3(0.0);
    ribbon.is_head = false;
    return ribbon;
}

// Turns the ribbon of a stalk into one part of its head: two crossed spindles, or five petals.
void make_head(inout Ribbon ribbon, Blade blade, float widening) {
    vec3 axis = normalize(ribbon.tip - ribbon.control);
    vec3 across = normalize(cross(axis, side_of(blade.facing)) + 1e-4);
    float turn = float(blade.part) * 0.4 * DIO_PI;
    vec3 spoke = across * cos(turn) + cross(axis, across) * sin(turn);
    float scale = sqrt(self_height * widening) * (0.8 + 0.4 * blade.dice.z);

    ribbon.root += ribbon.tip - axis * (0.04 * blade.size);
    if (blade.species == FLOWER) {
        float kind = 0.5 + 1.3 * (blade.drifts.w - 0.5) + 0.5 * (blade.clump_dice.z - 0.5);
        ribbon.tip = (spoke + 0.55 * axis) * (0.03 * scale);
        ribbon.control = spoke * (0.02 * scale);
        ribbon.side = cross(axis, spoke) * (0.012 * scale);
        ribbon.tip_color = PETALS[clamp(int(4.0 * kind), 0, 3)];
        ribbon.root_color = mix(POLLEN, ribbon.tip_color, 0.6);
    } else {
        ribbon.control = axis * (0.09 * blade.size);
        ribbon.tip = 2.0 * ribbon.control + blade.facing * (0.04 * blade.size);
        ribbon.side = spoke * (0.008 * scale);
        ribbon.root_color = mix(ribbon.tip_color, SEEDS, 0.5);
        ribbon.tip_color = SEEDS * (0.8 + 0.4 * blade.dice.w);
    }
    ribbon.waist = 0.15;
    ribbon.is_head = true;
    ribbon.root_light = 1.0;
}
