// Images and textures from files, shared for as long as anyone holds them and the file is
// unchanged.
#pragma once

#include "core/base/file_stamp.hpp"
#include "core/gpu/driver.hpp"
#include "readers.hpp"

#include <map>
#include <mutex>
#include <tuple>

namespace dio {

class ImageCache {
public:
    explicit ImageCache(const Readers& readers) : readers_(readers) {}

    /// Any thread.
    std::shared_ptr<const Decoded> image(const fs::path& file);

    /// `flags` are DIO_TEXTURE_ bits.
    std::shared_ptr<const gl::Texture> texture(const fs::path& file, uint32_t flags,
                                               const Driver& driver);

    /// One that is not shared.
    std::shared_ptr<const gl::Texture> make_texture(const std::string& name, const dio_image& image,
                                                    uint32_t flags, const Driver& driver) const;

    /// Whether anyone holds some version of the file.
    bool holds(const fs::path& file);

    /// Sets how its textures are filtered, now and from now on.
    void set_quality(dio_quality quality, const Driver& driver);
    /// Filters any texture with mipmaps as the present quality affords.
    void set_filter(GLuint texture, const Driver& driver) const;

private:
    using Key = std::tuple<fs::path, FileStamp, uint32_t>;

    const Readers& readers_;
    std::mutex mutex_;
    std::map<Key, std::weak_ptr<const Decoded>> images_;
    std::map<Key, std::weak_ptr<const gl::Texture>> textures_;
    dio_quality quality_ = DIO_QUALITY_HIGH;
};

} // namespace dio
