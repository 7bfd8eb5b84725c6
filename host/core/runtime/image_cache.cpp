#include "image_cache.hpp"

#include "core/base/expect.hpp"
#include "core/gpu/mipmaps.hpp"

#include <diorama/image.hpp>

#include <array>
#include <cstring>
#include <vector>

namespace dio {
namespace {

template <class Map>
void forget_expired(Map& map) {
    std::erase_if(map, [](const auto& entry) { return entry.second.expired(); });
}

GLenum internal_format(const dio_image& image, bool is_data) {
    const bool is_grey = image.channels == 1;
    if (image.type == DIO_SAMPLE_FLOAT32) return GL_RGBA32F;
    if (!is_data) return GL_SRGB8_ALPHA8;
    if (image.type == DIO_SAMPLE_UINT16) return is_grey ? GL_R16 : GL_RGBA16;
    return is_grey ? GL_R8 : GL_RGBA8;
}

/// Grey and alpha as RGBA. A swizzle would not do: sRGB decoding would reach the alpha.
std::vector<std::byte> spread_grey(const dio_image& image) {
    const size_t sample = size_t{1} << image.type;
    const size_t count = static_cast<size_t>(image.width) * image.height;
    const auto* source = static_cast<const std::byte*>(image.pixels);
    std::vector<std::byte> rgba(count * 4 * sample);
    for (size_t index = 0; index < count * 4; ++index)
        std::memcpy(&rgba[index * sample], source + (index / 4 * 2 + index % 4 / 3) * sample,
                    sample);
    return rgba;
}

gl::Texture upload(const dio_image& image, uint32_t flags, const Driver& driver) {
    const glm::ivec2 size(image.width, image.height);
    gl::Texture texture =
        gl::make_texture({.format = internal_format(image, (flags & DIO_TEXTURE_DATA) != 0),
                          .size = size,
                          .levels = gl::mip_levels(size),
                          .wrap = (flags & DIO_TEXTURE_CLAMP) != 0 ? GL_CLAMP_TO_EDGE : GL_REPEAT});

    constexpr std::array<GLenum, 4> layouts{GL_RED, GL_RGBA, GL_RGB, GL_RGBA};
    constexpr std::array<GLenum, 3> types{GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT};
    const auto spread = image.channels == 2 ? spread_grey(image) : std::vector<std::byte>();
    glTextureSubImage2D(texture, 0, 0, 0, size.x, size.y, layouts.at(image.channels - 1),
                        types.at(image.type), spread.empty() ? image.pixels : spread.data());
    make_mipmaps(texture, driver);
    if (image.channels == 1) {
        constexpr std::array<GLint, 4> grey{GL_RED, GL_RED, GL_RED, GL_ONE};
        glTextureParameteriv(texture, GL_TEXTURE_SWIZZLE_RGBA, grey.data());
    }
    return texture;
}

} // namespace

std::shared_ptr<const Decoded> ImageCache::image(const fs::path& file) {
    const Key key{file, FileStamp(file), 0};
    std::unique_lock lock(mutex_);
    forget_expired(images_);
    if (auto shared = images_[key].lock()) return shared;

    lock.unlock(); // Several files decode at once.
    auto decoded = std::make_shared<const Decoded>(readers_.read("image", file));
    lock.lock();
    images_[key] = decoded;
    return decoded;
}

std::shared_ptr<const gl::Texture> ImageCache::texture(const fs::path& file, uint32_t flags,
                                                       const Driver& driver) {
    forget_expired(textures_);
    auto& cached = textures_[{file, FileStamp(file), flags}];
    if (auto shared = cached.lock()) return shared;

    auto texture = make_texture(file, *image(file), flags, driver);
    cached = texture;
    return texture;
}

std::shared_ptr<const gl::Texture> ImageCache::make_texture(const std::string& name,
                                                            const dio_image& image, uint32_t flags,
                                                            const Driver& driver) const {
    expect((flags & ~uint32_t{DIO_TEXTURE_DATA | DIO_TEXTURE_CLAMP}) == 0,
           "a texture was asked for with an unknown flag");
    check_texture_size(name, {image.width, image.height}, driver.max_size());
    auto texture = std::make_shared<const gl::Texture>(upload(image, flags, driver));
    set_filter(*texture, driver);
    return texture;
}

bool ImageCache::holds(const fs::path& file) {
    const auto is_file = [&](const auto& entry) {
        return std::get<fs::path>(entry.first) == file && !entry.second.expired();
    };
    const std::lock_guard lock(mutex_);
    return std::ranges::any_of(images_, is_file) || std::ranges::any_of(textures_, is_file);
}

void ImageCache::set_quality(dio_quality quality, const Driver& driver) {
    quality_ = quality;
    for (const auto& [key, cached] : textures_)
        if (const auto texture = cached.lock()) set_filter(*texture, driver);
}

void ImageCache::set_filter(GLuint texture, const Driver& driver) const {
    // In software, trilinear filtering costs three times bilinear and anisotropic seventeen times.
    const bool trilinear = !driver.is_software() || quality_ >= DIO_QUALITY_HIGH;
    glTextureParameteri(texture, GL_TEXTURE_MIN_FILTER,
                        trilinear ? GL_LINEAR_MIPMAP_LINEAR : GL_LINEAR_MIPMAP_NEAREST);
    if (!driver.is_software() && GLAD_GL_EXT_texture_filter_anisotropic != 0)
        glTextureParameterf(texture, GL_TEXTURE_MAX_ANISOTROPY_EXT,
                            static_cast<float>(2 << quality_));
}

} // namespace dio
