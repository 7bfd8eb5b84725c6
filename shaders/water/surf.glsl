// What the bed does to a wind sea. Towards a shore, the open sea hands its energy to a train of
// waves that runs down the time left to the beach, and so slows, shortens and turns to meet it.
// This is C++ too, for sea.cpp.

const float WAVES_IN_A_CYCLE = 35.0f; // after which the sets of high and low ones repeat
const float TURN = 6.2831853f;

struct Surf {
    float open_share; // of the open sea's waves, that is left
    float height;
    float foam; // from 0 to 1
};

// The share of the open sea's height that gets to a place; see sound_shelter().
float exposure_in(vec4 shelter, vec2 heading) {
    return clamp(shelter.y - dot(vec2(shelter.z, shelter.w), heading), 0.15f, 1.0f);
}

// Of a wave in the train, from 0 to 1 over its period. It leans forwards as it steepens.
float wave_profile(float since, float steepness) {
    float rise = 0.5f - 0.5f * cos(TURN * pow(since + 1e-6f, 1.0f - 0.4f * steepness));
    return rise * mix(1.0f, rise, 0.3f + 0.5f * steepness);
}

// `sea` is the significant height, the peak's wavelength and frequency, and the waves that have
// passed. `shore` is as sound_shore() gives it, and `point` repeats after DIO_TILE. Waves that are
// too short for samples `spacing` metres apart fade.
Surf surf_at(vec4 sea, vec3 shore, float exposure, vec2 point, float spacing) {
    const float BREAKING = 0.78f; // a wave's greatest height over the depth (McCowan 1894)
    const float RUN_UP = 0.45f;   // of the height at sea

    float offshore = sea.x * exposure;
    float depth = max(shore.x + RUN_UP * offshore, 0.0f);
    float highest = BREAKING * depth;
    float shoaling = shore.z * (1.0f - smoothstep(0.08f, 0.4f, shore.x / sea.y));
    float open_share = min(exposure * (1.0f - 0.6f * shoaling), 0.7f * highest / (sea.x + 1e-6f));

    // Crests wander along the shore, and come in sets.
    vec2 wander =
        sin((vec2(23.0f, -17.0f) * point.x + vec2(11.0f, 41.0f) * point.y) * (TURN / 4096.0f));
    float seconds = shore.y / sqrt(abs(shore.y) + 4.0f);
    float turns = sea.w + seconds * sea.z + 0.25f * wander.x + 0.14f * wander.y;
    float sets = 0.85f + 0.3f * sin(TURN * turns / 5.0f + 3.0f * wander.y) +
                 0.25f * sin(TURN * turns * (2.0f / 7.0f) + 4.0f * wander.x);

    // Green's law: the height grows as the depth's fourth root falls.
    float growth = min(sqrt(sqrt(sea.y / (2.0f * TURN * depth + 1e-6f))), 1.6f);
    float wanted = offshore * shoaling * sets * max(growth, 0.9f);
    float steepness = smoothstep(0.35f, 1.0f, wanted / (highest + 1e-6f));
    float wavelength = sqrt(9.81f * depth) / sea.z + 1e-3f;
    float seen = clamp(2.0f - 6.0f * spacing / wavelength, 0.0f, 1.0f);

    float since = fract(turns);
    float trail = smoothstep(0.08f, 0.2f, since) * (1.0f - since) * (1.0f - 0.6f * since) * 1.35f;
    // Against a cliff there is no room for that, and waves that are thrown back churn the water
    // white.
    float churned = shore.z * smoothstep(0.4f, 2.0f, offshore) *
                    (0.6f + 0.3f * wander.y * wander.x + 0.3f * trail) *
                    (1.0f - smoothstep(0.1f, 0.5f * sets + 0.2f, seconds * sea.z));
    float broken =
        steepness * steepness * smoothstep(0.03f, 0.6f, wanted) * mix(0.55f, 0.15f + trail, seen);
    float height = min(wanted, highest) * (wave_profile(since, steepness) - 0.38f) * seen;
    Surf surf = {open_share, height, max(broken, churned)};
    return surf;
}
