// An array of vec4s that a vertex shader can index. OpenGL promises that stage no storage buffers.
#pragma once

#include <diorama/gl.hpp>

#include <glm/vec4.hpp>

#include <span>

namespace models {

class TexelBuffer {
public:
    /// Makes more room if it must, which changes the texture.
    void fill(std::span<const std::byte> bytes);
    GLuint texture() const { return texture_; }

private:
    dio::gl::Buffer buffer_;
    dio::gl::Texture texture_;
    size_t capacity_ = 0;
};

} // namespace models
