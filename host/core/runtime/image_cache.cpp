#include "image_cache.hpp"

#include "core/base/expect.hpp"
#include "core/gpu/mipmaps.hpp"

#include <diorama/image.hpp>
#include <diorama/upload.hpp>

namespace dio {
namespace {

template <class Map>
void forget_expired(Map& map) {
    std::erase_if(map, [](const auto& entry) { return entry.second.expired(); });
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
    expect((flags & ~uint32_t{DIO_TEXTURE_DATA | DIO_TEXTURE_CLAMP | DIO_TEXTURE_VOLUME |
                              DIO_TEXTURE_FLIP}) == 0,
           "a texture was asked for with an unknown flag");
    if ((flags & DIO_TEXTURE_VOLUME) != 0) {
        check_volume(name, {image.width, image.height});
        return std::make_shared<const gl::Texture>(gl::upload(image, flags));
    }
    check_texture_size(name, {image.width, image.height}, driver.max_size());
    auto texture = std::make_shared<const gl::Texture>(gl::upload(image, flags));
    make_mipmaps(*texture, driver);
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
        if (const auto texture = cached.lock();
            texture && (std::get<uint32_t>(key) & DIO_TEXTURE_VOLUME) == 0)
            set_filter(*texture, driver);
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
