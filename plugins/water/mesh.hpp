// Draws a grid: one small mesh, instanced for each patch.
#pragma once

#include "grid.hpp"

#include <diorama/gl.hpp>

namespace water {

class PatchMesh {
public:
    PatchMesh();
    /// With the program that is in use.
    void draw(std::span<const Patch> patches) const;

private:
    dio::gl::Buffer indices_;
    dio::gl::Buffer patches_ = dio::gl::make_buffer(most_patches * sizeof(Patch));
    dio::gl::VertexArray vertex_array_ = dio::gl::make_vertex_array();
};

} // namespace water
