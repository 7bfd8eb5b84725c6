// Sharpened sines and Gerstner's trochoids, as in Finch, "Effective Water Simulation from Physical
// Models" (2004).
#include "waves.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>

namespace water {
namespace {

/// At 1, trochoids come to a cusp; beyond it they loop.
constexpr double steepest_trochoid = 0.9;

double wavenumber(const Wave& wave) {
    return full_turn / wave.wavelength;
}

double amplitude_at(const Wave& wave, double time) {
    return wave.amplitude * std::exp(-wave.decay * std::max(time, 0.0));
}

/// The phase, in turns.
double turns_at(const Wave& wave, glm::dvec2 point, double time) {
    const double along =
        wave.is_circular() ? glm::distance(point, wave.center) : glm::dot(wave.direction, point);
    return glm::fract((along - wave.speed * time) / wave.wavelength);
}

/// The way a wave travels. A circle's shrinks to nothing at the centre, where it would tear.
glm::dvec2 heading_at(const Wave& wave, glm::dvec2 point) {
    if (!wave.is_circular()) return wave.direction;
    const glm::dvec2 outward = point - wave.center;
    return outward / std::max(glm::length(outward), 1 / wavenumber(wave));
}

} // namespace

double deep_water_speed(double wavelength) {

    return std::sqrt(gravity * wavelength / full_turn);
}

void Waves::assign(std::span<const Wave> waves) {
    waves_.assign(waves.begin(), waves.end());
    measures_ = {};
    double trochoid_steepness = 0;
    for (const Wave& wave : waves) {
        const bool is_sine = wave.shape == Shape::sine;
        const double steepness = wave.amplitude * wavenumber(wave);
        const bool lasts = wave.decay == 0 && wave.falloff == 0;
        if (is_sine && lasts) measures_.mean_height += 0.75 * wave.amplitude;
        if (!is_sine) trochoid_steepness += steepness;
        measures_.reach += (is_sine ? 2 : 1) * wave.amplitude;
        measures_.steepness += steepness;
        measures_.height_to_length =
            std::max(measures_.height_to_length, wave.amplitude / wave.wavelength);
        measures_.curvature +=
            (is_sine ? 2 : 1 + std::min(steepness, 1.0)) * steepness * wavenumber(wave);
        if (wave.amplitude > 0) measures_.longest = std::max(measures_.longest, wave.wavelength);
    }
    sway_ = steepest_trochoid / std::max(trochoid_steepness, steepest_trochoid);
}

glm::dvec3 Waves::displacement(glm::dvec2 rest, double time) const {
    glm::dvec3 sum(0);
    for (const Wave& wave : waves_) {
        const double amplitude =
            amplitude_at(wave, time) * std::exp(-wave.falloff * glm::distance(rest, wave.center));
        const double phase = full_turn * turns_at(wave, rest, time);
        if (wave.shape == Shape::sine) {
            const double rise = (std::sin(phase) + 1) / 2;
            sum.y += 2 * amplitude * rise * rise;
        } else {
            const glm::dvec2 aside = heading_at(wave, rest) * sway_ * std::cos(phase);
            sum += amplitude * glm::dvec3(aside.x, std::sin(phase), aside.y);
        }
    }
    return sum;
}

SurfacePoint Waves::sample(glm::dvec2 xz, double time) const {
    return surface_over(xz, 1e-4, [&](glm::dvec2 rest) { return displacement(rest, time); });
}

void Waves::pack(glm::dvec2 origin, double time, std::vector<PackedWave>& packed) const {
    packed.clear();
    for (const Wave& wave : waves_) {
        const double amplitude = amplitude_at(wave, time);
        const bool is_sine = wave.shape == Shape::sine;
        const glm::dvec2 center = wave.center - origin;
        packed.push_back({
            .travel = {wave.direction / wave.wavelength, turns_at(wave, origin, time),
                       1 / wave.wavelength},
            .shape = {amplitude, is_sine ? amplitude / 2 : 0, is_sine ? 0 : amplitude * sway_,
                      wave.falloff},
            .source = {center, glm::length(center), wave.is_circular() ? 1 : 0},
        });
    }
}

} // namespace water
