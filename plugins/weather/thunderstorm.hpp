// Places lightning strikes round the camera, and draws their bolts.
#pragma once

#include "lightning.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace weather {

class Thunderstorm {
public:
    explicit Thunderstorm(dio::Host host);

    /// For each fixed step.
    void step(float strikes_per_minute);

    bool is_flashing() const { return strike_.brightness(host_.frame()->time) > 0; }
    /// Sets the inputs of flash.glsl.
    void set_inputs() const;
    void draw_bolt() const;

private:
    void strike(uint32_t seed);

    dio::Host host_;
    StrikeClock clock_;
    Strike strike_{.time = -HUGE_VAL};
    dio::Program program_ = host_.program("bolt.vert bolt.frag");
    dio::gl::Buffer pieces_ = dio::gl::make_buffer(sizeof(Bolt));
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
};

} // namespace weather
