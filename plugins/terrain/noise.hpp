// Noise, four values at a time in the compiler's vector types. It is all inline, so that a caller
// who wants no gradients does not pay for them. Lattices are hashed, so nothing repeats.
#pragma once

#include <glm/vec2.hpp>

#include <bit>
#include <cstdint>

namespace terrain {

using Floats [[gnu::vector_size(16)]] = float;
using Ints [[gnu::vector_size(16)]] = int32_t;
using Hashes [[gnu::vector_size(16)]] = uint32_t;

inline float sum(Floats lanes) {
    return (lanes[0] + lanes[1]) + (lanes[2] + lanes[3]);
}

struct Noises {
    Floats value;   ///< Mostly within -1 and 1, with a standard deviation of about 0.4.
    Floats along_x; ///< The gradients.
    Floats along_z;

    glm::vec2 gradient(Floats weights) const {
        return {sum(along_x * weights), sum(along_z * weights)};
    }
};

namespace lattice {

constexpr uint32_t east = 0x9e3779b1U;
constexpr uint32_t south = 0x85ebca77U;

inline Floats to_floats(Hashes bits) {
    return __builtin_convertvector(std::bit_cast<Ints>(bits), Floats);
}

/// A place along one axis. Only this much is done in doubles, and it keeps far places precise.
struct Place {
    Hashes cell;
    Floats within;
};

/// Of a x + b z + shift, which must be within 2^27.
[[gnu::always_inline]] inline Place locate(double x, double z, Floats a, Floats b, Floats shift) {
    using Doubles [[gnu::vector_size(16)]] = double;
    using Words [[gnu::vector_size(16)]] = uint64_t;
    // After this is added, a double's low bits hold the number in fixed point.
    constexpr double fixed_point = 0x1.8p28;
    constexpr uint32_t fraction_bits = 24;
    const auto pair = [&](int first) {
        const auto widen = [first](Floats lanes) {
            return Doubles{lanes[first], lanes[first + 1]};
        };
        return std::bit_cast<Words>(widen(a) * x + widen(b) * z + (widen(shift) + fixed_point));
    };
    const auto low_halves = [](Words first, Words second) {
        return __builtin_shufflevector(std::bit_cast<Hashes>(first), std::bit_cast<Hashes>(second),
                                       0, 2, 4, 6);
    };
    const Words first = pair(0);
    const Words second = pair(2);
    const Hashes fraction = low_halves(first, second) & ((1U << fraction_bits) - 1);
    return {low_halves(first >> fraction_bits, second >> fraction_bits),
            to_floats(fraction) * (1.0f / (1U << fraction_bits))};
}

struct Vectors {
    Floats x;
    Floats z;
};

/// For each corner, a random vector whose components are from -2 to 2.
inline Vectors random_at(Hashes corner) {
    const Hashes bits = (corner ^ (corner >> 15U)) * 0x2c1b3c6dU;
    return {to_floats(bits) * 0x1p-30f, to_floats(bits << 9U) * 0x1p-30f};
}

inline Floats fade(Floats t) {
    return t * t * t * (t * (t * 6 - 15) + 10);
}

} // namespace lattice

/// Four unrelated gradient noises (Perlin 2002), each with its own frequency.
[[gnu::always_inline]] inline Noises perlin(uint32_t seed, glm::dvec2 point, Floats frequencies) {
    using namespace lattice;
    // Each lattice is turned and shifted, so that no two line up.
    const Floats cosine = frequencies * Floats{0.96f, 0.8f, 0.28f, 0.6f};
    const Floats sine = frequencies * Floats{0.28f, 0.6f, 0.96f, 0.8f};
    const auto [column, u] =
        locate(point.x, point.y, cosine, -sine, Floats{0.37f, 0.71f, 0.13f, 0.59f});
    const auto [row, v] =
        locate(point.x, point.y, sine, cosine, Floats{0.61f, 0.23f, 0.47f, 0.89f});

    const Hashes cell = seed + Hashes{0, 1, 2, 3} * 0x632be5abU + column * east + row * south;
    const Vectors g00 = random_at(cell);
    const Vectors g10 = random_at(cell + east);
    const Vectors g01 = random_at(cell + south);
    const Vectors g11 = random_at(cell + east + south);
    const Floats v00 = g00.x * u + g00.z * v;
    const Floats v10 = g10.x * (u - 1) + g10.z * v;
    const Floats v01 = g01.x * u + g01.z * (v - 1);
    const Floats v11 = g11.x * (u - 1) + g11.z * (v - 1);

    const Floats s = fade(u);
    const Floats t = fade(v);
    const auto blend = [&](Floats a, Floats b, Floats c, Floats d) {
        return a + s * (b - a) + t * (c - a + s * (a - b - c + d));
    };
    const Floats twist = v00 - v10 - v01 + v11;
    const Floats along_u = blend(g00.x, g10.x, g01.x, g11.x) +
                           30 * u * u * (u - 1) * (u - 1) * (v10 - v00 + t * twist);
    const Floats along_v = blend(g00.z, g10.z, g01.z, g11.z) +
                           30 * v * v * (v - 1) * (v - 1) * (v01 - v00 + s * twist);
    return {blend(v00, v10, v01, v11), cosine * along_u + sine * along_v,
            cosine * along_v - sine * along_u};
}

struct Stripes {
    float value; ///< From -1 to 1.
    float rate;  ///< Of change, for each wave crossed.
};

/// Gabor noise (Lagae et al. 2009): waves of about one period a cell, whose crests are at right
/// angles to `across`. The four lanes are the corners of the cell.
inline Stripes stripes(uint32_t seed, glm::dvec2 point, float frequency, glm::vec2 across) {
    using namespace lattice;
    const Place place = locate(point.x, point.y, Floats{frequency}, Floats{0, frequency}, Floats{});
    const Floats corner_x{0, 1, 0, 1};
    const Floats corner_z{0, 0, 1, 1};
    const Vectors jitter = random_at(seed + place.cell[0] * east + place.cell[1] * south +
                                     Hashes{0, east, south, east + south});
    const Floats phase = (place.within[0] - corner_x + 0.2f * jitter.x) * across.x +
                         (place.within[1] - corner_z + 0.2f * jitter.z) * across.y;

    // A cubic stands in for the cosine.
    const Floats shifted = phase + 8.5f;
    const Floats turn =
        shifted - __builtin_convertvector(__builtin_convertvector(shifted, Ints), Floats) - 0.5f;
    const Floats away = 2 * (turn < 0 ? -turn : turn);
    const Floats eased = place.within * place.within * (3 - 2 * place.within);
    const Floats weights = (1 - corner_x + (2 * corner_x - 1) * eased[0]) *
                           (1 - corner_z + (2 * corner_z - 1) * eased[1]);
    return {sum(weights * (1 - 2 * away * away * (3 - 2 * away))),
            sum(weights * -48 * turn * (1 - away))};
}

} // namespace terrain
