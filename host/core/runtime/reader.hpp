// One reader's library, and the host's side of reader.h.
#pragma once

#include "core/base/file_stamp.hpp"
#include "shared_library.hpp"

#include <diorama/error.hpp>
#include <diorama/reader.h>

#include <mutex>
#include <span>

namespace dio {

inline constexpr size_t max_read_file = 1024 * mebibyte;

/// 16,384 pixels square.
inline constexpr int64_t max_image_pixels = int64_t{1} << 28;

/// An image or, if it has no size, the bytes of something else.
struct Decoded : dio_image {
    std::shared_ptr<void> storage; ///< Owns `pixels`.
    size_t length = 0;

    std::string_view bytes() const { return {static_cast<const char*>(pixels), length}; }
};

/// The reader is to blame rather than the file, which cannot be used all the same.
class ReaderFault : public InputError {
public:
    using InputError::InputError;
};

/// Any thread. The library is loaded by the first call that needs it, and any call throws an
/// InputError if that fails.
class Reader {
public:
    /// `declaration` is what its DIO_READS says.
    Reader(const fs::path& file, std::string declaration, OpenLibrary open = open_in_place);

    const fs::path file;
    const FileStamp stamp;
    const std::string name;

    /// "image", "model", "map" or "shader".
    std::string gives() const { return words_.empty() ? "" : words_.front(); }
    std::span<const std::string> extensions() const {
        return std::span(words_).subspan(words_.empty() ? 0 : 1);
    }

    bool declares(const fs::path& path) const; ///< Its extension.
    std::string help();
    bool recognises(std::string_view bytes);

    /// Throws an InputError that starts with the path. With `size_only`, there are no pixels, and
    /// no limit to the size.
    Decoded read(const fs::path& path, std::string_view bytes, bool size_only = false);

private:
    const dio_reader& descriptor();
    dio_reader load();

    std::string declaration_;
    std::vector<std::string> words_;
    OpenLibrary open_;
    std::mutex mutex_;
    std::shared_ptr<SharedLibrary> library_;
    dio_reader descriptor_{};
};

} // namespace dio
