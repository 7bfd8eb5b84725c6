// A shader plugin's records, which a compute shader steps; see runner/state.glsl.
#pragma once

#include "formula.hpp"
#include "header.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace dio {

class State {
public:
    State(Host host, const StateSpec& spec, std::span<const ParamSpec> params);

    /// It starts again if its count or the seed has changed.
    void configure(const Record& values);
    void step();

private:
    struct Copy {
        gl::Buffer buffer;
        gl::Texture texture;
    };

    void run(const Program& program);

    Host host_;
    size_t fields_;
    Formula formula_;
    int count_ = -1;
    uint32_t seed_ = 0;
    bool has_started_ = false;
    std::array<Copy, 2> copies_; ///< Now, and a step before.
    Program start_;
    Program step_;
};

} // namespace dio
