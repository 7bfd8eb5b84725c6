// Turning or stretching a wave would sweep its distant crests across the sea. So every wave that
// can exist is fixed, on a lattice of wavelengths and directions, and the wind only sets their
// amplitudes: it chooses four neighbouring wavelengths, and for each the two nearest directions.
#include "wind_sea.hpp"

#include <diorama/frame.hpp>
#include <diorama/random.hpp>

#include <numbers>

namespace water {
namespace {

constexpr int bands = 4;
constexpr double band_ratio = 1.55; ///< From one wavelength to the next.
constexpr int headings = 6;

/// 1 on the open sea, falling towards 0 on a pond.
double exposure(const SeaState& state) {
    constexpr double half_exposed = 400; // Metres of fetch.
    return state.fetch / (state.fetch + half_exposed);
}

/// An ever-present swell, and the wind's own sea. Real storms make far longer waves, which would
/// drown a landscape's beaches.
double peak_wavelength(const SeaState& state) {
    const double speed = std::min(glm::length(state.wind), 30.0);
    return glm::mix(3.0, 7.5 + 0.9 * speed, exposure(state));
}

/// Amplitude times wavenumber, of a wave at the peak.
double peak_steepness(const SeaState& state) {
    const double stormy = glm::smoothstep(0.0, 18.0, glm::length(state.wind));
    return glm::mix(0.028, 0.115, stormy) * std::sqrt(exposure(state)) * state.swell;
}

} // namespace

std::array<Wave, 8> wind_sea(const SeaState& state) {
    constexpr double pi = std::numbers::pi;
    const double peak_band = std::log(peak_wavelength(state)) / std::log(band_ratio);
    const int first_band = static_cast<int>(std::floor(peak_band)) - bands / 2 + 1;
    // The swell gives still air a direction too.
    const glm::dvec2 push = state.wind + glm::dvec2(0.2, -0.1);
    const double azimuth = std::atan2(push.x, -push.y) / (2 * pi) * headings;
    const double steepness = peak_steepness(state) * glm::smoothstep(0.0, 0.2, glm::length(push));

    std::array<Wave, 8> waves;
    Wave* next = waves.data();
    for (int band = first_band; band < first_band + bands; ++band) {
        const double band_weight = std::cos(pi * (band - peak_band) / bands);
        const double twist = band * std::numbers::phi;
        const int first_heading = static_cast<int>(std::floor(azimuth - twist));
        for (const int heading : {first_heading, first_heading + 1}) {
            const double heading_weight = std::cos(pi / 2 * (heading + twist - azimuth));
            dio::Random random(
                dio::hash(state.seed, band, (heading % headings + headings) % headings));
            const double wavelength =
                std::pow(band_ratio, band + double{random.uniform(-0.4f, 0.4f)});
            const glm::dvec3 direction = dio::direction((heading + twist) * 360 / headings);
            *next++ = {.shape = Shape::gerstner,
                       .amplitude =
                           steepness * band_weight * heading_weight * wavelength / (2 * pi),
                       .wavelength = wavelength,
                       .speed = deep_water_speed(wavelength),
                       .direction = {direction.x, direction.z},
                       .head_start = random.uniform()};
        }
    }
    return waves;
}

double wind_ripples(const SeaState& state) {
    // The variance of the sea's slope grows linearly with the wind (Cox and Munk 1954).
    const double speed = std::min(glm::length(state.wind), 20.0);
    return std::sqrt(0.3 + 0.3 * speed) * glm::mix(0.25, 1.0, exposure(state));
}

} // namespace water
