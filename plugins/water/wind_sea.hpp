// The waves that a wind raises.
#pragma once

#include "waves.hpp"

#include <array>
#include <cstdint>

namespace water {

struct SeaState {
    glm::dvec2 wind{0}; ///< Its velocity in x and z.
    double fetch = 1e5; ///< The metres of open water that it blows over.
    double swell = 1;   ///< Scales the amplitudes.
    uint32_t seed = 0;
};

/// The surface that these waves make is a continuous function of the wind.
std::array<Wave, 8> wind_sea(const SeaState& state);

/// The strength of the fine ripples: 1 on a sea in a light breeze.
double wind_ripples(const SeaState& state);

} // namespace water
