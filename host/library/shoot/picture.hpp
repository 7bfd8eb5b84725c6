// Pictures in memory.
#pragma once

#include "core/gpu/render_target.hpp"

#include <vector>

namespace dio {

enum class Sample { byte, real, word };

/// Rows run from the bottom up. One of the vectors has the samples.
struct Picture {
    glm::ivec2 size{0};
    int channels = 3;
    std::vector<uint8_t> bytes = {};
    std::vector<float> floats = {};
    std::vector<uint32_t> words = {};
};

/// Refills `texels`, each of which is a number or a GLM vector. A pixel has `each` of them.
template <class Texel>
void read_texels(std::vector<Texel>& texels, GLuint texture, glm::ivec2 size, GLenum layout,
                 GLenum type, size_t each = 1) {
    const size_t row = size.x * each;
    texels.resize(row * size.y);
    // In bands, because OpenGL counts a buffer's bytes in 31 bits.
    constexpr int band = 1024;
    for (int y = 0; y < size.y; y += band) {
        const int rows = std::min(band, size.y - y);
        glGetTextureSubImage(texture, 0, 0, y, 0, size.x, rows, 1, layout, type,
                             static_cast<GLsizei>(rows * row * sizeof(Texel)), &texels[y * row]);
    }
}

/// Its red, green and blue.
inline Picture read_picture(const RenderTarget& target, Sample sample) {
    Picture picture{target.size};
    if (sample == Sample::real)
        read_texels(picture.floats, target.texture, target.size, GL_RGB, GL_FLOAT, 3);
    else
        read_texels(picture.bytes, target.texture, target.size, GL_RGB, GL_UNSIGNED_BYTE, 3);
    return picture;
}

} // namespace dio
