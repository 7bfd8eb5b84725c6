// The clock of all that falls.

uniform float self_fall_time; // seconds, wrapped; see precipitation.cpp
