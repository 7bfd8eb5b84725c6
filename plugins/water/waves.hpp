// A sum of waves. shaders/water/waves.glsl draws the same sum, and a test holds the two together.
#pragma once

#include "surface_point.hpp"

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <numbers>
#include <span>
#include <vector>

namespace water {

constexpr double full_turn = 2 * std::numbers::pi;
constexpr double gravity = 9.81;

enum class Shape { sine, gerstner };

struct Wave {
    Shape shape = Shape::sine;
    double amplitude = 0;
    double wavelength = 1;
    double speed = 0;
    glm::dvec2 direction{0}; ///< A unit vector in x and z; zero for a circular wave.
    glm::dvec2 center{0};    ///< What circles spread from, and `falloff` is measured from.
    double decay = 0;        ///< Per second.
    double falloff = 0;      ///< Per metre.

    bool is_circular() const { return direction == glm::dvec2(0); }
};

/// The speed of a wave's crests in deep water.
double deep_water_speed(double wavelength);

/// A wave as waves.glsl reads it, which describes the fields.
struct PackedWave {
    using value_type = float;
    glm::vec4 travel;
    glm::vec4 shape;
    glm::vec4 source;
};

class Waves {
public:
    void assign(std::span<const Wave> waves);
    std::span<const Wave> list() const { return waves_; }

    /// How far the water that rests at `rest` has moved.
    glm::dvec3 displacement(glm::dvec2 rest, double time) const;

    /// The surface over a point, measured from the still level.
    SurfacePoint sample(glm::dvec2 xz, double time) const;

    /// For positions relative to `origin`.
    void pack(glm::dvec2 origin, double time, std::vector<PackedWave>& packed) const;

    /// Bounds and averages over the whole surface, from time 0 on.
    struct Measures {
        double mean_height = 0;      ///< Sine waves only add to the level.
        double reach = 0;            ///< No water moves farther than this from the mean surface.
        double steepness = 0;        ///< The sum of the waves' greatest slopes.
        double curvature = 0;        ///< Likewise, per metre.
        double longest = 0;          ///< Of the wavelengths.
        double height_to_length = 0; ///< The greatest of any wave's amplitude over its length.
    };
    const Measures& measures() const { return measures_; }

private:
    std::vector<Wave> waves_;
    Measures measures_;
    double sway_ = 1; ///< Scales the trochoids' sideways motion, so that crests never loop.
};

} // namespace water
