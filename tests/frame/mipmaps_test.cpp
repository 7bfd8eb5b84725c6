#include "core/gpu/mipmaps.hpp"
#include "library/context/egl_context.hpp"

#include <diorama/random.hpp>
#include <gtest/gtest.h>

namespace dio::test {
namespace {

TEST(Mipmaps, AreThoseThatTheDriverWouldMake) {
    const EglContext context;
    Driver driver(EglContext::loader());
    std::array<uint32_t, size_t{8} * 4 * 2> noise{};
    for (uint32_t index = 0; index < noise.size(); ++index)
        noise[index] = hash(index);

    for (const GLenum format : {GL_RGBA8, GL_SRGB8_ALPHA8}) {
        const auto second_halving = [&](auto fill) {
            const gl::Texture texture =
                gl::make_texture({GL_TEXTURE_2D_ARRAY, format, {8, 4}, 2, 4});
            glTextureSubImage3D(texture, 0, 0, 0, 0, 8, 4, 2, GL_RGBA, GL_UNSIGNED_BYTE,
                                noise.data());
            fill(texture);
            std::array<uint8_t, 16> bytes{};
            glGetTextureImage(texture, 2, GL_RGBA, GL_UNSIGNED_BYTE, bytes.size(), bytes.data());
            return bytes;
        };
        const auto ours = second_halving([&](GLuint texture) { make_mipmaps(texture, driver); });
        const auto theirs = second_halving(glGenerateTextureMipmap);
        for (size_t index = 0; index < ours.size(); ++index)
            EXPECT_NEAR(ours[index], theirs[index], 2);
    }
    EXPECT_EQ(driver.take_error(), "");
}

} // namespace
} // namespace dio::test
