// The `ground` and `water` services as textures round the camera; see <diorama/heights.glsl>. They
// are made only once a shader asks.
#pragma once

#include "core/runtime/runtime.hpp"

#include <diorama/grid.hpp>

namespace dio {

class HeightMaps {
public:
    /// Brings them up to date, and returns their texture.
    GLuint follow(const Runtime& runtime, Inputs& inputs);

private:
    static constexpr int levels = 5;

    /// Its cells wrap round, so that only the new ones are sampled as it moves.
    struct Level {
        Grid<glm::vec2> heights;
        glm::dvec2 corner{HUGE_VAL}; ///< In cells.
    };

    std::array<Level, levels> levels_;
    uint64_t revision_ = 0;
    gl::Texture texture_;
};

} // namespace dio
