// What waves a wind raises: their height, their length, and how their energy is spread.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>
#include <optional>

namespace water {

struct SeaState {
    glm::dvec2 wind{0};          ///< Its velocity in x and z.
    std::optional<double> fetch; ///< Metres of open water upwind, for a sea that is true to life.
    double width = 1e5;          ///< Of the body of water.
    double swell = 1;            ///< Scales the heights.
    uint32_t seed = 0;

    bool operator==(const SeaState&) const = default;
};

/// A continuous function of the state.
struct Spectrum {
    explicit Spectrum(const SeaState& state);

    /// The variance of the height for each unit of area round a wave vector.
    double density(glm::dvec2 wave_vector) const;

    double height = 0;     ///< Significant: four times the surface's standard deviation.
    double wavelength = 1; ///< At the peak.
    glm::dvec2 heading{0}; ///< The unit vector that most waves travel along.
    double whitecaps = 0;  ///< The share of the surface that they cover.
    double ripples = 0;    ///< Their strength: 1 on a sea in a light breeze.
};

/// Radians a second, in deep water.
double angular_frequency(double wavenumber);

} // namespace water
