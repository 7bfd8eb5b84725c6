// What both kinds of occlusion go by.

uniform float self_occlusion_strength;
uniform float self_occlusion_radius;
