#include "mipmaps.hpp"

#include <diorama/halving.hpp>

#include <algorithm>
#include <span>

namespace dio {
namespace {

GLint first_level(GLuint texture, GLenum question) {
    GLint answer = 0;
    glGetTextureLevelParameteriv(texture, 0, question, &answer);
    return answer;
}

GLint parameter(GLuint texture, GLenum question) {
    GLint answer = 0;
    glGetTextureParameteriv(texture, question, &answer);
    return answer;
}

/// Of four bytes a texel. A 2D texture is layer -1.
void halve_repeatedly(GLuint texture, glm::ivec2 size, int layer, bool is_srgb) {
    Grid<glm::u8vec4> picture(size);
    glGetTextureSubImage(
        texture, 0, 0, 0, std::max(layer, 0), size.x, size.y, 1, GL_RGBA, GL_UNSIGNED_BYTE,
        static_cast<GLsizei>(std::span(picture.cells).size_bytes()), picture.cells.data());
    for (int level = 1; level < parameter(texture, GL_TEXTURE_IMMUTABLE_LEVELS); ++level) {
        picture = is_srgb ? halved_srgb(picture) : halved_linear(picture);
        const auto& [half, texels] = picture;
        if (layer < 0)
            glTextureSubImage2D(texture, level, 0, 0, half.x, half.y, GL_RGBA, GL_UNSIGNED_BYTE,
                                texels.data());
        else
            glTextureSubImage3D(texture, level, 0, 0, layer, half.x, half.y, 1, GL_RGBA,
                                GL_UNSIGNED_BYTE, texels.data());
    }
}

} // namespace

// A software renderer takes a tenth of a second to compile its own code for each kind of texture,
// in every run. For a small one, the processor is quicker.
void make_mipmaps(GLuint texture, const Driver& driver) {
    constexpr int largest_small_side = 1024;
    const GLint target = parameter(texture, GL_TEXTURE_TARGET);
    const bool is_flat = target == GL_TEXTURE_2D || target == GL_TEXTURE_2D_ARRAY;
    if (!driver.is_software() || !is_flat ||
        parameter(texture, GL_TEXTURE_IMMUTABLE_FORMAT) == GL_FALSE)
        return glGenerateTextureMipmap(texture);

    const GLint format = first_level(texture, GL_TEXTURE_INTERNAL_FORMAT);
    const glm::ivec2 size(first_level(texture, GL_TEXTURE_WIDTH),
                          first_level(texture, GL_TEXTURE_HEIGHT));
    if ((format != GL_RGBA8 && format != GL_SRGB8_ALPHA8) ||
        std::max(size.x, size.y) > largest_small_side)
        return glGenerateTextureMipmap(texture);
    for (int layer = 0; layer < first_level(texture, GL_TEXTURE_DEPTH); ++layer)
        halve_repeatedly(texture, size, target == GL_TEXTURE_2D ? -1 : layer,
                         format == GL_SRGB8_ALPHA8);
}

} // namespace dio
