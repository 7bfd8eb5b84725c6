// Colour spaces.

float dio_luminance(vec3 color) {
    return dot(color, vec3(0.2126, 0.7152, 0.0722));
}

// How surely a linear colour is that of living plants, from 0 to 1: a guess, for pictures that
// cannot say. The same as dio::greenness().
float dio_greenness(vec3 color) {
    return smoothstep(0.9, 1.2, color.g / max(max(color.r, color.b * 1.2), 1e-4)) *
           smoothstep(1.1, 1.4, color.g / max(color.b, 1e-4));
}

vec3 dio_to_srgb(vec3 color) {
    vec3 curve = 1.055 * pow(max(color, 1e-6), vec3(1.0 / 2.4)) - 0.055;
    return mix(curve, 12.92 * color, lessThan(color, vec3(0.0031308)));
}

vec3 dio_from_srgb(vec3 encoded) {
    vec3 curve = pow((max(encoded, 0.0) + 0.055) / 1.055, vec3(2.4));
    return mix(curve, encoded / 12.92, lessThan(encoded, vec3(0.04045)));
}

// Keeps a radiance within what a 16-bit float target holds, so that it never becomes infinite.
// Drivers take the maximum of a NaN and 0 to be 0.
vec3 dio_storable(vec3 color) {
    return min(max(color, 0.0), 6.0e4);
}

// A colour from 0 to 1 through a table, such as a .cube file that is loaded as a volume.
vec3 dio_look_up(sampler3D table, vec3 color) {
    vec3 size = vec3(textureSize(table, 0));
    return textureLod(table, (clamp(color, 0.0, 1.0) * (size - 1.0) + 0.5) / size, 0.0).rgb;
}
