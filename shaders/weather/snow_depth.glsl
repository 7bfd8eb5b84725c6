// How much snow lies, from 0 to 1.

uniform float self_snow_depth;
