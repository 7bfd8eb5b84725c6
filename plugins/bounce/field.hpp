// The voxels and probes of one history.
#pragma once

#include "grid.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <array>

namespace bounce {

struct Field {
    Field();

    /// Points the inputs of probes.glsl at it.
    void offer(dio::Host host) const;

    std::array<Grid, GRID_CASCADES> grids{};
    dio::gl::Buffer voxels;
    dio::gl::Texture light;
    dio::gl::Texture layout;
};

} // namespace bounce
