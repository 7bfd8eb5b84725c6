// The waves that a wind raises on deep, open water: a spectrum in four cascades.
#pragma once

#include "cascade.hpp"
#include "waves.hpp"

#include <array>

namespace water {

constexpr int cascade_count = 4;
constexpr int shaping_cascades = 3; ///< The last is too fine for the mesh.

/// Of shuffle.glsl, for a Cascade::place().
float strip_at(glm::dvec2 place);

class WindSea {
public:
    /// Cheap: the waves are worked out when they are next asked for.
    void set_state(const SeaState& state);
    const Spectrum& spectrum() const { return spectrum_; }
    /// Changes with the state.
    uint64_t revision() const { return revision_; }

    /// From the largest down.
    std::array<Cascade, cascade_count>& cascades();
    Waves::Measures measures();
    /// Scales the sideways motion, so that crests do not loop.
    float chop();

    /// The displacements at a moment.
    struct Shape {
        std::array<dio::Grid<glm::vec4>, shaping_cascades> grids;
        uint64_t serial = 0; ///< No other has had it.
    };
    /// The last three are kept, for this frame, the one before, and whoever asks about another.
    const Shape& shape_at(double time);

    /// How far the water that rests at a point has moved. It filters as the GPU does.
    glm::dvec3 displacement(glm::dvec2 rest, double time);

private:
    struct KeptShape {
        Shape shape;
        std::optional<std::pair<uint64_t, int64_t>> key;
        uint64_t last_use = 0;
    };

    Cascade::Variances variances();

    SeaState state_;
    Spectrum spectrum_{state_};
    uint64_t revision_ = 1;
    uint64_t assigned_ = 0;
    std::array<Cascade, cascade_count> cascades_;
    std::array<KeptShape, 3> kept_;
    uint64_t uses_ = 0;
};

} // namespace water
