// What the water does to light that passes through it. Hooks include this too.

const float self_INDEX = 1.33; // of refraction

uniform vec3 self_depths;
uniform vec3 self_shallows;
uniform vec3 self_extinction; // per metre
uniform float self_clarity;

// Beer and Lambert's law.
vec3 self_transmittance(float metres) {
    return exp(-self_extinction * metres);
}

// The albedo of the water itself. Over a near bed, it is lit from below as well.
vec3 self_body_color(float depth) {
    return mix(self_depths, 0.5 * self_shallows, exp(-3.0 * depth / self_clarity));
}
