// One band of a spectrum's waves, summed on a square that repeats, by the fast Fourier transform
// (Tessendorf 2001, "Simulating Ocean Water").
//
// Turning or stretching a wave would sweep its distant crests across the sea. So every wave that
// can exist is fixed, on a ladder of such squares, and the wind only sets their amplitudes.
#pragma once

#include "spectrum.hpp"

#include <diorama/grid.hpp>

#include <glm/geometric.hpp>
#include <glm/vec4.hpp>
#include <kiss_fft.h>

#include <complex>
#include <memory>

namespace water {

constexpr int cascade_side = 128; ///< Texels.

/// Where a spectrum's longest waves are on the ladder, whose rungs are whole numbers. The rung
/// below that holds them, and the three under it the rest.
double top_of_ladder(const Spectrum& spectrum);

class Cascade {
public:
    Cascade();

    void assign(int rung, const Spectrum& spectrum, uint32_t seed);

    /// Takes a point of the world to the square, which spans 0 to 1.
    glm::dvec2 place(glm::dvec2 point) const {
        return {glm::dot(axis_, point), axis_.x * point.y - axis_.y * point.x};
    }
    /// Its first axis, over its size.
    glm::dvec2 axis() const { return axis_; }
    double usual_wavelength() const;

    /// Sums over its waves.
    struct Variances {
        double slope = 0;
        // Of the waves that are long enough to be given to the mesh.
        double shape_height = 0;
        double shape_slope = 0;
        double shape_curvature = 0;
    };
    const Variances& variances() const { return variances_; }

    /// How far the water has moved, in x, y and z. `chop` scales its sideways motion.
    void find_shape(double time, float chop, dio::Grid<glm::vec4>& shape);
    /// The slopes in x and z. The result lasts until the next call of any of these.
    const dio::Grid<glm::vec2>& find_slopes(double time);
    /// How much the water is drawn together, at two times. Its variance is that of the slope.
    const dio::Grid<glm::vec2>& find_folds(glm::dvec2 times);

private:
    using Complex = std::complex<float>;

    struct Mode {
        glm::ivec2 cycles;
        glm::vec2 heading;
        float wavenumber;
        double frequency; ///< Turns a second.
        float head_start; ///< Turns.
        float amplitude;
        float in_shape; ///< The share of it that the mesh has.

        Complex at(double time) const;
    };

    /// Sums two fields at once, as the real and the imaginary part. `coefficients(mode)` gives
    /// both.
    template <class Coefficients>
    const dio::Grid<glm::vec2>& transform(Coefficients coefficients);

    glm::dvec2 axis_{1, 0};
    std::vector<Mode> modes_;
    Variances variances_;
    std::unique_ptr<kiss_fft_state, void (*)(void*)> plan_;
    dio::Grid<glm::vec2> field_{glm::ivec2(cascade_side)};
    dio::Grid<glm::vec2> halfway_{glm::ivec2(cascade_side)};
};

} // namespace water
