// The walls and floor of the block that a land with edges stands on.
#pragma once

#include "land.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace terrain {

/// The height of its floor.
float plinth_base(const Land& land);

class Plinth {
public:
    Plinth(dio::Host host, const Land& land);

    void draw() const;

private:
    dio::Host host_;
    dio::Program program_;
    glm::vec2 heights_; ///< Of its floor, and of the land's summit.
    GLsizei count_ = 0;
    dio::gl::Buffer buffer_;
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
};

} // namespace terrain
