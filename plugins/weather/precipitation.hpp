// Draws raindrops, their splashes and snowflakes.
#pragma once

#include "conditions.hpp"
#include "floor_map.hpp"
#include "wind.hpp"

#include <diorama/host.hpp>

namespace weather {

class Precipitation {
public:
    explicit Precipitation(dio::Host host) : host_(host) {}

    /// Once a frame: the inputs of particle.glsl and ripples.glsl.
    void set_inputs(const Conditions& now, const Wind& wind);
    void draw(const dio::View& view, const Conditions& now) const;

private:
    void draw_particles(const dio::Program& program, float count) const;

    dio::Host host_;
    FloorMap floors_{host_};
    dio::Program rain_ = host_.program("rain.vert particle.frag", "self_DROPS");
    dio::Program splashes_ = host_.program("splash.vert particle.frag");
    dio::Program snow_ = host_.program("snow.vert particle.frag", "self_FLAKES");
};

} // namespace weather
