#include "render_target.hpp"

#include <fmt/format.h>

#include <stdexcept>
#include <vector>

namespace dio {

namespace {

bool holds_integers(GLenum format) {
    GLint type = GL_NONE;
    glGetInternalformativ(GL_TEXTURE_2D, format, GL_INTERNALFORMAT_RED_TYPE, 1, &type);
    return type == GL_INT || type == GL_UNSIGNED_INT;
}

} // namespace

gl::Texture make_attachment(glm::ivec2 size, GLenum format, GLint filter) {
    gl::Texture texture = gl::make_texture(
        {.format = format, .size = size, .filter = holds_integers(format) ? GL_NEAREST : filter});
    clear_attachment(texture, format);
    return texture;
}

void clear_attachment(GLuint texture, GLenum format) {
    if (format == GL_DEPTH_COMPONENT32F)
        glClearTexImage(texture, 0, GL_DEPTH_COMPONENT, GL_FLOAT, nullptr);
    else
        glClearTexImage(texture, 0, holds_integers(format) ? GL_RGBA_INTEGER : GL_RGBA, GL_BYTE,
                        nullptr);
}

gl::Framebuffer make_framebuffer(std::initializer_list<GLuint> colors, GLuint depth) {
    gl::Framebuffer framebuffer = gl::make_framebuffer();
    std::vector<GLenum> attachments;
    for (const GLuint color : colors) {
        attachments.push_back(GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(attachments.size()));
        glNamedFramebufferTexture(framebuffer, attachments.back(), color, 0);
    }
    glNamedFramebufferDrawBuffers(framebuffer, static_cast<GLsizei>(attachments.size()),
                                  attachments.data());
    glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, depth, 0);

    const GLenum status = glCheckNamedFramebufferStatus(framebuffer, GL_FRAMEBUFFER);
    if (status != GL_FRAMEBUFFER_COMPLETE)
        throw std::runtime_error(fmt::format(
            "the driver cannot draw into a target of this size and format (status {:#x}); "
            "if the picture is very large, try a smaller size or a lower quality",
            status));
    return framebuffer;
}

RenderTarget::RenderTarget(glm::ivec2 size, GLenum format)
    : size(size), format(format), texture(make_attachment(size, format, GL_LINEAR)),
      framebuffer(make_framebuffer({texture})) {}

RenderTarget& RenderTarget::fit(glm::ivec2 new_size, GLenum new_format) {
    if (size != new_size || format != new_format) *this = RenderTarget(new_size, new_format);
    return *this;
}

void stretch(const RenderTarget& from, GLuint to, glm::ivec2 size, glm::ivec2 corner) {
    glBlitNamedFramebuffer(from.framebuffer, to, 0, 0, from.size.x, from.size.y, corner.x, corner.y,
                           corner.x + size.x, corner.y + size.y, GL_COLOR_BUFFER_BIT,
                           from.size == size ? GL_NEAREST : GL_LINEAR);
}

} // namespace dio
