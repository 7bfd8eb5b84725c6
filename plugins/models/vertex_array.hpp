// Geometry on the GPU.
#pragma once

#include "mesh.hpp"

#include <diorama/gl.hpp>

namespace models {

/// Reads `Instance`s from binding 1, and `Vertex`es from binding 0 if there is geometry. Their
/// `Extra`s, if they have any, come from binding 2.
class VertexArray {
public:
    explicit VertexArray(const Geometry* geometry, std::span<const Extra> extras = {});
    void bind(GLuint instances) const;

private:
    dio::gl::VertexArray array_ = dio::gl::make_vertex_array();
    dio::gl::Buffer vertices_;
    dio::gl::Buffer indices_;
    dio::gl::Buffer extras_;
};

} // namespace models
