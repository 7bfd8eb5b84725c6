// What floating bodies do to the surface; see hulls.hpp.
#include <diorama/frame.glsl>

struct Hull {
    vec4 to_box[3];
    vec4 waterline;
    vec4 details;
};

struct Stretch {
    vec4 places;
    vec4 velocities;
    vec4 details;
};

layout(std430, binding = 0) readonly buffer Hulls {
    Hull hulls[];
};
layout(std430, binding = 1) readonly buffer Stretches {
    Stretch stretches[];
};
uniform sampler2DArray self_undersides;

const float GRAVITY = 9.81;
const float OLDEST_WAKE = 24.0; // seconds

struct Stir {
    vec2 slope;
    float foam;
    bool is_inside; // a hull
};

// Of a wave with this wavenumber, that pixels `footprint` metres wide can show.
float resolved(float wavenumber, float footprint) {
    return clamp(1.6 - 0.7 * wavenumber * footprint, 0.0, 1.0);
}

// A line of foam where the hull meets the water, and rings that its bobbing sends out.
void add_hull(inout Stir stir, Hull hull, vec3 position, float footprint) {
    const float RING_REACH = 5.0; // metres
    const float RING_WAVENUMBER = 8.0;

    vec4 point = vec4(position, 1.0);
    vec3 in_box =
        vec3(dot(hull.to_box[0], point), dot(hull.to_box[1], point), dot(hull.to_box[2], point));
    float underside =
        textureLod(self_undersides, vec3(0.5 + 0.5 * in_box.xz, hull.details.z), 0.0).r;
    stir.is_inside =
        stir.is_inside || (in_box.y > underside && all(lessThan(abs(in_box), vec3(1.0))));

    mat2 axes = mat2(hull.waterline.zw, -hull.waterline.w, hull.waterline.z);
    vec2 radii = hull.details.xy;
    vec2 place = (position.xz - hull.waterline.xy) * axes / radii;
    vec2 outward = place / radii;
    float away = length(place) * (length(place) - 1.0) / (length(outward) + 1e-6);
    float speed = min(0.3 * hull.details.w, 1.0);
    float width = min(0.3 * min(radii.x, radii.y), 0.6) * (0.7 + 1.8 * speed);
    stir.foam = max(stir.foam, (0.55 + 0.4 * speed) * clamp(1.0 - away / width, 0.0, 1.0));

    float fading = clamp(1.0 - away / min(RING_REACH, 4.0 * max(radii.x, radii.y)), 0.0, 1.0);
    float phase = RING_WAVENUMBER * away - sqrt(GRAVITY * RING_WAVENUMBER) * dio_time;
    float pulses = 0.65 + 0.35 * sin(0.27 * phase);
    stir.slope +=
        axes * normalize(outward + 1e-9) *
        (0.13 * fading * fading * pulses * cos(phase) * resolved(RING_WAVENUMBER, footprint));
}

// The slope, astern and outwards, of the waves that keep pace with a hull and run at an angle of
// this tangent to its track (Kelvin 1887). A hull raises those best that are about as long as it.
vec2 wake_waves(vec2 place, float tangent, float speed, float half_length, float footprint) {
    float secant = sqrt(1.0 + tangent * tangent);
    float base = GRAVITY / (speed * speed);
    float wavenumber = base * secant * secant;
    float fit = 0.35 * wavenumber * half_length;
    float phase = base * secant * (place.x - place.y * tangent);
    return vec2(1.0, -tangent) * (cos(phase) * 2.0 * fit / ((1.0 + fit * fit) * secant) *
                                  resolved(wavenumber, footprint));
}

void add_wake(inout Stir stir, Stretch stretch, vec2 point, float footprint) {
    // It owns what lies between the perpendiculars to the track at its ends.
    vec2 chord = normalize(stretch.places.xy - stretch.places.zw + 1e-9);
    vec2 newer = normalize(stretch.velocities.xy + 1e-3 * chord);
    vec2 older = normalize(stretch.velocities.zw + 1e-3 * chord);
    vec2 within =
        vec2(dot(stretch.places.xy - point, newer), dot(point - stretch.places.zw, older));
    if (min(within.x, within.y) < 0.0) return;
    float along = within.x / (within.x + within.y + 1e-6);
    vec2 ahead = normalize(mix(newer, older, along) + 1e-9);
    vec2 aside = point - mix(stretch.places.xy, stretch.places.zw, along);
    float age = mix(stretch.details.x, stretch.details.y, along);
    float speed =
        max(mix(length(stretch.velocities.xy), length(stretch.velocities.zw), along), 0.1);
    float half_length = stretch.details.z;
    vec2 place = vec2(speed * age + 1e-3, length(aside) + 1e-3);

    // Two families of waves arrive at each point of a wedge, and merge on its edge, where the
    // point is 1 / sqrt(8) as far aside as it is astern: at 19.47 degrees.
    const float EDGE = 0.35355339;
    float on_wedge = min(place.y, EDGE * place.x);
    float root = sqrt(max(place.x * place.x - 8.0 * on_wedge * on_wedge, 0.0));
    vec2 tangents = (place.x + vec2(-root, root)) / (4.0 * on_wedge);
    vec2 slope = 0.6 * wake_waves(place, tangents.x, speed, half_length, footprint) +
                 wake_waves(place, min(tangents.y, 20.0), speed, half_length, footprint);
    float beyond = (place.y - EDGE * place.x) / (0.4 * stretch.details.w + 0.025 * place.x);
    float envelope =
        beyond > 0.0 ? exp(-beyond * beyond) : 0.4 + 0.6 / (1.0 + 0.15 * beyond * beyond);
    float strength = smoothstep(0.3, 2.0, speed) * (1.0 - smoothstep(0.3, 1.0, age / OLDEST_WAKE));
    slope *= 0.42 * strength * envelope * inversesqrt(1.0 + 0.08 * place.x / half_length);
    stir.slope += slope.y * aside / place.y - slope.x * ahead;

    float width = stretch.details.w * (1.0 + 0.12 * age);
    float wash = (1.0 - smoothstep(0.4, 1.3, place.y / width)) *
                 smoothstep(0.5, 1.5, place.x / half_length) / (1.0 + 0.14 * age);
    float bow_wave = exp(-beyond * beyond) / (1.0 + 0.6 * place.x / half_length);
    stir.foam = max(stir.foam, max(wash, bow_wave) * strength * smoothstep(1.0, 4.0, speed));
}

// `stirred_by` has a bit for each hull and stretch that may reach the point.
Stir stir_at(uvec3 stirred_by, vec3 position, float footprint) {
    Stir stir = Stir(vec2(0.0), 0.0, false);
    for (uint bits = stirred_by.x; bits != 0u; bits &= bits - 1u)
        add_hull(stir, hulls[findLSB(bits)], position, footprint);
    for (uvec2 bits = stirred_by.yz; bits != uvec2(0u);) {
        int word = bits.x != 0u ? 0 : 1;
        add_wake(stir, stretches[32 * word + findLSB(bits[word])], position.xz, footprint);
        bits[word] &= bits[word] - 1u;
    }
    return stir;
}
