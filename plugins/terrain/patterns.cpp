#include "patterns.hpp"

#include <array>

namespace terrain {

dio::gl::Texture load_patterns(dio::Host host) {
    constexpr std::array files{"assets:textures/ground.png", "assets:textures/cliff.png",
                               "assets:textures/gullies.png", "assets:textures/gully_slopes.png"};
    constexpr int pattern_texels = 512;
    constexpr glm::ivec2 size(pattern_texels);
    auto texture = dio::gl::make_texture({.target = GL_TEXTURE_2D_ARRAY,
                                          .size = size,
                                          .layers = files.size(),
                                          .levels = dio::gl::mip_levels(size),
                                          .wrap = GL_REPEAT});
    for (int layer = 0; layer < std::ssize(files); ++layer) {
        const dio::Image image = host.image({files[layer]});
        if (glm::ivec2(image->width, image->height) != size || image->channels != 4 ||
            image->type != DIO_SAMPLE_UINT8)
            throw dio::InputError(files[layer], "must be 512 x 512 pixels of 8-bit RGBA");
        glTextureSubImage3D(texture, 0, 0, 0, layer, size.x, size.y, 1, GL_RGBA, GL_UNSIGNED_BYTE,
                            image->pixels);
    }
    host.make_mipmaps(texture);
    return texture;
}

} // namespace terrain
