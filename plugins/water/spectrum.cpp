#include "spectrum.hpp"

#include "waves.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <numbers>

namespace water {
namespace {

struct Peak {
    double height;
    double wavelength;
};

/// 1 on the open sea, falling towards 0 on a pond.
double exposure(double fetch) {
    constexpr double half_exposed = 400; // Metres.
    return fetch / (fetch + half_exposed);
}

/// The growth laws of Hasselmann et al. 1973, up to a fully developed sea.
Peak true_peak(double speed, double fetch) {
    constexpr double growth = 0.0016;
    constexpr double fully_developed = 0.22;
    constexpr double shortest = 0.5; // Metres. The ripples stand for anything less.
    const double scale = std::max(speed * speed / gravity, 1e-9);
    const double reach = std::min(fetch / scale, std::pow(fully_developed / growth, 2));
    const double frequency = 3.5 * std::pow(reach, -0.33); // Times speed over gravity.
    return {growth * std::sqrt(reach) * scale,
            std::max(scale / (full_turn * frequency * frequency), shortest)};
}

/// An ever-present swell, and a sea that stays low, because a real storm's would drown a
/// landscape's beaches.
Peak mild_peak(double speed, double exposed) {
    const double length = glm::mix(3.0, 7.5 + 0.9 * std::min(speed, 30.0), exposed);
    const double stormy = glm::smoothstep(0.0, 18.0, speed);
    return {glm::mix(0.019, 0.078, stormy) * std::sqrt(exposed) * length,
            length * glm::mix(1.0, 1.5, stormy)};
}

/// Over the ratio of a frequency to the peak's. It sums to 1.
double jonswap(double ratio) {
    constexpr double enhancement = 3.3;
    const double from_peak = (ratio - 1) / (ratio < 1 ? 0.07 : 0.09);
    return 5 * (1 - 0.287 * std::log(enhancement)) * std::pow(ratio, -5) *
           std::exp(-1.25 * std::pow(ratio, -4)) *
           std::pow(enhancement, std::exp(-from_peak * from_peak / 2));
}

/// JONSWAP's waves fall off too fast beyond the peak's neighbours, where measured seas have the
/// fourth power of the frequency (Toba 1973). Those waves add little to the height.
double tail(double ratio) {
    return std::clamp(ratio / 1.6, 1.0, 2.5);
}

/// Over the angle to the wind, given its cosine (Hasselmann et al. 1980, as in Horvath 2015). It
/// sums to 1. Short waves are kept narrower than measured, or they would seem to stand still.
double spreading(double ratio, double cosine) {
    const double power = 2.5 + 8 * std::pow(ratio, ratio < 1 ? 4.06 : -2.33);
    // Two gamma functions' ratio, to a thousandth.
    const double scale = std::sqrt((power + 0.26) / std::numbers::pi) / 2;
    return scale * std::pow(std::max(0.5 + 0.5 * cosine, 0.0), power);
}

} // namespace

Spectrum::Spectrum(const SeaState& state) {
    const double speed = glm::length(state.wind);
    // The swell gives still air a direction too.
    const glm::dvec2 push = state.wind + glm::dvec2(0.2, -0.1) / (1 + speed * speed);
    heading = glm::length(push) > 0 ? glm::normalize(push) : glm::dvec2(1, 0);

    const double exposed = exposure(state.fetch.value_or(state.width));
    const Peak peak = state.fetch ? true_peak(speed, *state.fetch) : mild_peak(speed, exposed);
    height = peak.height * state.swell * glm::smoothstep(0.0, 0.1, glm::length(push));
    wavelength = peak.wavelength;
    // Monahan and O'Muircheartaigh 1980. The sea is half white at 32 m/s, where the law has ended.
    whitecaps = std::min(3.84e-6 * std::pow(speed, 3.41), 0.5) * exposed * exposed *
                std::min(state.swell, 1.0);
    // The variance of the sea's slope grows linearly with the wind (Cox and Munk 1954).
    ripples = std::sqrt(0.3 + 0.3 * std::min(speed, 20.0)) * glm::mix(0.25, 1.0, exposed);
}

double Spectrum::density(glm::dvec2 wave_vector) const {
    const double wavenumber = glm::length(wave_vector);
    const double ratio = std::sqrt(wavenumber * wavelength / full_turn);
    const double variance = height * height / 16;
    // From a density over that ratio and the angle, to one over the plane.
    return variance * jonswap(ratio) * tail(ratio) *
           spreading(ratio, glm::dot(wave_vector, heading) / wavenumber) * ratio /
           (2 * wavenumber * wavenumber);
}

double angular_frequency(double wavenumber) {
    return std::sqrt(gravity * wavenumber);
}

} // namespace water
