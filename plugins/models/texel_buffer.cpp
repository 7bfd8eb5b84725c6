#include "texel_buffer.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>

namespace models {

void TexelBuffer::fill(std::span<const std::byte> bytes) {
    if (capacity_ < bytes.size()) {
        GLint most = 0;
        glGetIntegerv(GL_MAX_TEXTURE_BUFFER_SIZE, &most);
        if (bytes.size() / sizeof(glm::vec4) > static_cast<size_t>(most))
            throw dio::InputError(fmt::format(
                "the joints or morph targets take more than this driver's {} texels", most));
        capacity_ = bytes.size();
        buffer_ = dio::gl::make_buffer(capacity_);
        GLuint name = 0;
        glCreateTextures(GL_TEXTURE_BUFFER, 1, &name);
        texture_ = dio::gl::Texture(name);
        glTextureBuffer(texture_, GL_RGBA32F, buffer_);
    }
    glNamedBufferSubData(buffer_, 0, std::ssize(bytes), bytes.data());
}

} // namespace models
