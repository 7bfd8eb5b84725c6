// The wind without its gusts.

uniform vec3 self_mean_wind;
