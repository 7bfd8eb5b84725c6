// A texture of an image that a plugin has made or changed, as the host makes those of files.
#pragma once

#include "gl.hpp"
#include "resources.h"

#include <array>
#include <cstring>
#include <vector>

namespace dio::gl {
namespace detail {

inline GLenum internal_format(const dio_image& image, bool is_data) {
    const bool is_grey = image.channels == 1;
    if (image.type == DIO_SAMPLE_FLOAT32) return GL_RGBA32F;
    if (!is_data) return GL_SRGB8_ALPHA8;
    if (image.type == DIO_SAMPLE_UINT16) return is_grey ? GL_R16 : GL_RGBA16;
    return is_grey ? GL_R8 : GL_RGBA8;
}

/// Grey and alpha as RGBA. A swizzle would not do: sRGB decoding would reach the alpha.
inline std::vector<std::byte> spread_grey(const dio_image& image) {
    const size_t sample = size_t{1} << image.type;
    const size_t count = static_cast<size_t>(image.width) * image.height;
    const auto* source = static_cast<const std::byte*>(image.pixels);
    std::vector<std::byte> rgba(count * 4 * sample);
    for (size_t index = 0; index < count * 4; ++index)
        std::memcpy(&rgba[index * sample], source + (index / 4 * 2 + index % 4 / 3) * sample,
                    sample);
    return rgba;
}

} // namespace detail

/// `flags` are DIO_TEXTURE_ bits. Its mipmaps are yet to be made; see Host::make_mipmaps.
inline Texture upload(const dio_image& image, uint32_t flags) {
    const glm::ivec2 size(image.width, image.height);
    const bool is_volume = (flags & DIO_TEXTURE_VOLUME) != 0;
    const int side = std::min(size.x, size.y);
    const int slices = std::max(size.x, size.y) / side;
    Texture texture =
        make_texture({.target = is_volume ? GLenum{GL_TEXTURE_3D} : GLenum{GL_TEXTURE_2D},
                      .format = detail::internal_format(image, (flags & DIO_TEXTURE_DATA) != 0),
                      .size = is_volume ? glm::ivec2(side) : size,
                      .layers = slices,
                      .levels = is_volume ? 1 : mip_levels(size),
                      .wrap = (flags & DIO_TEXTURE_CLAMP) != 0 ? GL_CLAMP_TO_EDGE : GL_REPEAT});

    constexpr std::array<GLenum, 4> layouts{GL_RED, GL_RGBA, GL_RGB, GL_RGBA};
    constexpr std::array<GLenum, 3> types{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT};
    const auto spread = image.channels == 2 ? detail::spread_grey(image) : std::vector<std::byte>();
    const auto* pixels =
        spread.empty() ? static_cast<const std::byte*>(image.pixels) : spread.data();
    const GLenum layout = layouts.at(image.channels - 1);
    const size_t pixel = (size_t{1} << image.type) * (spread.empty() ? image.channels : 4);
    if (is_volume) {
        const size_t slice_step = pixel * side * (size.x > size.y ? 1 : side);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, size.x);
        for (int slice = 0; slice < slices; ++slice)
            glTextureSubImage3D(texture, 0, 0, 0, slice, side, side, 1, layout,
                                types.at(image.type), pixels + slice * slice_step);
        glPixelStorei(GL_UNPACK_ROW_LENGTH, 0);
    } else if ((flags & DIO_TEXTURE_FLIP) != 0) {
        for (int row = 0; row < size.y; ++row)
            glTextureSubImage2D(texture, 0, 0, size.y - 1 - row, size.x, 1, layout,
                                types.at(image.type), pixels + pixel * size.x * row);
    } else {
        glTextureSubImage2D(texture, 0, 0, 0, size.x, size.y, layout, types.at(image.type), pixels);
    }
    if (image.channels == 1) {
        constexpr std::array<GLint, 4> grey{GL_RED, GL_RED, GL_RED, GL_ONE};
        glTextureParameteriv(texture, GL_TEXTURE_SWIZZLE_RGBA, grey.data());
    }
    return texture;
}

} // namespace dio::gl
