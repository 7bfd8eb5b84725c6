#include "cascade.hpp"

#include "waves.hpp"

#include <diorama/random.hpp>

#include <glm/geometric.hpp>

#include <algorithm>

namespace water {
namespace {

constexpr double size_at_zero = 10; // Metres.
constexpr double rung_ratio = 4.1;

// Waves across a square, between which its band fades in.
constexpr double first_cycles = 4.6;
constexpr double full_cycles = 7;
constexpr int most_cycles = static_cast<int>(full_cycles * rung_ratio);

/// Of the energy of waves with so many cycles across a square. Those of all rungs sum to 1.
double band_share(double cycles) {
    return glm::smoothstep(first_cycles, full_cycles, cycles) -
           glm::smoothstep(first_cycles, full_cycles, cycles / rung_ratio);
}

std::complex<float> quarter_turned(std::complex<float> value) {
    return {-value.imag(), value.real()};
}

} // namespace

double top_of_ladder(const Spectrum& spectrum) {
    constexpr double longest = 1.8; // Times the peak's wavelength. Beyond it is little energy.
    return std::log(longest * spectrum.wavelength * full_cycles * rung_ratio / size_at_zero) /
           std::log(rung_ratio);
}

Cascade::Cascade() : plan_(kiss_fft_alloc(cascade_side, 1, nullptr, nullptr), std::free) {
    modes_.reserve(size_t{2 * most_cycles + 1} * (2 * most_cycles + 1));
}

void Cascade::assign(int rung, const Spectrum& spectrum, uint32_t seed) {
    // The squares are turned against one another, so that their repeats never line up.
    const double size = size_at_zero * std::pow(rung_ratio, rung);
    const double angle = 0.4 + 0.6 * rung;
    const glm::dvec2 along(std::cos(angle), std::sin(angle));
    axis_ = along / size;
    // The first and the last rung fade, so that the sea does not jump as it climbs the ladder.
    const double below_top = top_of_ladder(spectrum) - rung;
    const double presence =
        glm::smoothstep(0.0, 0.2, below_top) - glm::smoothstep(3.5, 4.0, below_top);
    const double step = full_turn / size;

    modes_.clear();
    variances_ = {};
    dio::for_each_cell(glm::ivec2(2 * most_cycles + 1), [&](glm::ivec2 cell) {
        const glm::ivec2 cycles = cell - most_cycles;
        const double share = band_share(glm::length(glm::dvec2(cycles)));
        if (share <= 0) return;
        const glm::dvec2 wave_vector =
            step * (along * static_cast<double>(cycles.x) +
                    glm::dvec2(-along.y, along.x) * static_cast<double>(cycles.y));
        const double wavenumber = glm::length(wave_vector);
        const double variance = spectrum.density(wave_vector) * step * step * share * presence;
        const double in_shape =
            1 - glm::smoothstep(3.0, 6.0, wavenumber * spectrum.wavelength / full_turn);
        modes_.push_back({.cycles = cycles,
                          .heading = wave_vector / wavenumber,
                          .wavenumber = static_cast<float>(wavenumber),
                          .frequency = angular_frequency(wavenumber) / full_turn,
                          .head_start = dio::unit_float(dio::hash(seed, rung, cycles.x, cycles.y)),
                          .amplitude = static_cast<float>(std::sqrt(2 * variance)),
                          .in_shape = static_cast<float>(in_shape)});
        const double squared = wavenumber * wavenumber;
        variances_.slope += variance * squared;
        variances_.shape_height += variance * in_shape * in_shape;
        variances_.shape_slope += variance * in_shape * in_shape * squared;
        variances_.shape_curvature += variance * in_shape * in_shape * squared * squared;
    });
}

double Cascade::usual_wavelength() const {
    return 1 / (glm::length(axis_) * std::sqrt(first_cycles * full_cycles * rung_ratio));
}

Cascade::Complex Cascade::Mode::at(double time) const {
    return std::polar(amplitude,
                      static_cast<float>(full_turn * glm::fract(head_start - frequency * time)));
}

template <class Coefficients>
const dio::Grid<glm::vec2>& Cascade::transform(Coefficients coefficients) {
    constexpr int wrap = cascade_side - 1;
    std::ranges::fill(field_.cells, glm::vec2(0));
    for (const Mode& mode : modes_) {
        // A real field has half of each wave at its wave vector, and the conjugate opposite.
        const auto [a, b] = coefficients(mode);
        field_[mode.cycles & wrap] += 0.5f * glm::vec2(a.real() - b.imag(), a.imag() + b.real());
        field_[-mode.cycles & wrap] += 0.5f * glm::vec2(a.real() + b.imag(), b.real() - a.imag());
    }

    // Columns into rows, twice over. Most columns hold no wave, and stay 0 in `halfway_`.
    const auto turn = [this](dio::Grid<glm::vec2>& from, dio::Grid<glm::vec2>& to, int column) {
        kiss_fft_stride(plan_.get(), reinterpret_cast<const kiss_fft_cpx*>(from.row(0) + column),
                        reinterpret_cast<kiss_fft_cpx*>(to.row(column)), cascade_side);
    };
    for (int cycles = -most_cycles; cycles <= most_cycles; ++cycles)
        turn(field_, halfway_, cycles & wrap);
    for (int column = 0; column < cascade_side; ++column)
        turn(halfway_, field_, column);
    return field_;
}

void Cascade::find_shape(double time, float chop, dio::Grid<glm::vec4>& shape) {
    if (variances_.shape_height == 0) return void(std::ranges::fill(shape.cells, glm::vec4(0)));
    transform([&](const Mode& mode) {
        const Complex aside = quarter_turned(mode.at(time)) * (mode.in_shape * chop);
        return std::pair(aside * mode.heading.x, aside * mode.heading.y);
    });
    std::ranges::transform(field_.cells, shape.cells.begin(),
                           [](glm::vec2 aside) { return glm::vec4(aside.x, 0, aside.y, 0); });
    transform(
        [&](const Mode& mode) { return std::pair(mode.at(time) * mode.in_shape, Complex()); });
    for (size_t texel = 0; texel < shape.cells.size(); ++texel)
        shape.cells[texel].y = field_.cells[texel].x;
}

const dio::Grid<glm::vec2>& Cascade::find_slopes(double time) {
    return transform([&](const Mode& mode) {
        const Complex slope = quarter_turned(mode.at(time)) * mode.wavenumber;
        return std::pair(slope * mode.heading.x, slope * mode.heading.y);
    });
}

const dio::Grid<glm::vec2>& Cascade::find_folds(glm::dvec2 times) {
    return transform([&](const Mode& mode) {
        return std::pair(mode.at(times.x) * mode.wavenumber, mode.at(times.y) * mode.wavenumber);
    });
}

} // namespace water
