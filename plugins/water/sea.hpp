// A wind sea as it is drawn: the waves of open water, and what the bed makes of them.
#pragma once

#include "chart.hpp"
#include "sea_maps.hpp"

namespace water {

class Sea {
public:
    explicit Sea(dio::Host host) : host_(host), maps_(host) {}

    void set_state(const SeaState& state);
    /// `shore_level` is that at which the bed is sounded; without one, waves do not feel it.
    void set_level(double level, std::optional<double> shore_level);
    /// In a simulate pass.
    void step();

    /// Sets the inputs of sea.glsl and bed.glsl.
    void update();

    const Spectrum& spectrum() const { return open_.spectrum(); }
    Waves::Measures measures() { return open_.measures(); }
    SurfacePoint sample(glm::dvec2 xz, double time);

private:
    struct Bed {
        Chart shore;
        Chart shelter;
    };

    /// Null unless there is one to feel.
    Bed* bed();
    /// The `sea` of surf.glsl.
    glm::vec4 surf_at(double time) const;

    dio::Host host_;
    WindSea open_;
    SeaMaps maps_;
    double shore_spacing_ = 0;
    double level_ = 0;
    std::optional<double> shore_level_;
    std::optional<Bed> bed_;
    std::tuple<uint64_t, double, double> bed_key_;
    double surf_turns_ = 0; ///< Summed step by step, so that a change of period makes no jump.
    double stepped_until_ = 0;
};

} // namespace water
