// Textures to draw into.
#pragma once

#include <diorama/gl.hpp>

#include <initializer_list>

namespace dio {

/// A zeroed texture that can be attached to a framebuffer.
gl::Texture make_attachment(glm::ivec2 size, GLenum format, GLint filter = GL_NEAREST);

void clear_attachment(GLuint texture, GLenum format);

/// `depth` may be 0. Throws if the driver cannot draw into the combination.
gl::Framebuffer make_framebuffer(std::initializer_list<GLuint> colors, GLuint depth = 0);

/// One colour texture, filtered linearly, and its framebuffer.
struct RenderTarget {
    RenderTarget() = default;
    RenderTarget(glm::ivec2 size, GLenum format);

    /// Starts afresh if the size or format differs.
    RenderTarget& fit(glm::ivec2 new_size, GLenum new_format);

    /// As a plugin sees it.
    dio_target handle() const { return {sizeof(dio_target), size.x, size.y, framebuffer, texture}; }

    glm::ivec2 size{0};
    GLenum format = GL_NONE;
    gl::Texture texture;
    gl::Framebuffer framebuffer;
};

/// Copies a target over a rectangle of a framebuffer.
void stretch(const RenderTarget& from, GLuint to, glm::ivec2 size, glm::ivec2 corner = {});

} // namespace dio
