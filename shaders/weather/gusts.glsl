// Gusts: eddies that the mean wind carries along and that slowly change. Also compiled as C++.

// Metres after which the pattern repeats; it divides DIO_TILE.
const float self_GUST_PERIOD = 1024.0f;

// The phase of a wave that fits a whole number of times into the period, along x and along z.
float self_phase_at(vec2 place, vec2 waves) {
    return dot(place, waves) * (6.2831853f / self_GUST_PERIOD);
}

// A train of fronts, strongest where the wind blows squarely across them.
float self_fronts(vec2 place, vec2 heading, vec2 waves, float warp) {
    float squareness = dot(heading, normalize(waves));
    return squareness * squareness * sin(self_phase_at(place, waves) + warp);
}

// `place` is x and z in the moving air. `age` is in radians.
vec3 self_gusty_wind(vec3 mean, float gustiness, vec2 place, float age) {
    vec2 heading = vec2(mean.x, mean.z) / max(length(mean), 0.001f);
    float swirl = sin(self_phase_at(place, vec2(17.0f, -23.0f)) + 2.0f * age);
    float swell = sin(self_phase_at(place, vec2(19.0f, 11.0f)) - 3.0f * age);
    float gust = self_fronts(place, heading, vec2(83.0f, 9.0f), 2.0f * swirl) +
                 self_fronts(place, heading, vec2(41.0f, 47.0f), 1.7f * swell + age) +
                 self_fronts(place, heading, vec2(-7.0f, 97.0f), 2.2f * swell) +
                 self_fronts(place, heading, vec2(-53.0f, 44.0f), 1.8f * swirl - age);
    vec3 across = vec3(-mean.z, 0.0f, mean.x);
    return mean + gustiness * (mean * (0.45f * gust + 0.2f * swell) + across * (0.25f * swirl));
}
