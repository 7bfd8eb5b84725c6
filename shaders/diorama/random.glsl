// Hashes and noise. The hash is the one in random.hpp.

// One round of the PCG generator (Jarzynski and Olano 2020).
uint dio_hash(uint value) {
    uint state = value * 747796405u + 2891336453u;
    uint word = ((state >> ((state >> 28) + 4u)) ^ state) * 277803737u;
    return (word >> 22) ^ word;
}

uint dio_hash(uint seed, uint value) {
    return dio_hash(dio_hash(seed) + value);
}

uint dio_hash(uint seed, ivec2 cell) {
    return dio_hash(dio_hash(seed, uint(cell.x)) + uint(cell.y));
}

// A hash as a number in [0, 1).
float dio_unit_float(uint bits) {
    return float(int(bits >> 8)) / 16777216.0;
}

// The next number in [0, 1) of a stream.
float dio_random(inout uint state) {
    state = dio_hash(state);
    return dio_unit_float(state);
}

// Interleaved gradient noise (Jimenez 2014), in [0, 1): a dither that the eye hardly sees.
float dio_dither(vec2 pixel) {
    return fract(52.9829189 * fract(dot(pixel, vec2(0.06711056, 0.00583715))));
}

// What is kept for later frames is not averaged.
#if defined(DIO_COMPUTE) || defined(DIO_VIEW_DEPTH) || defined(DIO_GATHERING)
const float dio_noise_shift = 0.0;
#else
uniform float dio_noise_shift;
#endif

// The same, but changing from frame to frame wherever frames are averaged, so that it leaves no
// grain.
float dio_noise(vec2 pixel) {
    return fract(dio_dither(pixel) + dio_noise_shift);
}
