// Tells one version of a file from another without reading it.
#pragma once

#include "files.hpp"

namespace dio {

/// A missing file has a stamp too.
struct FileStamp {
    FileStamp() = default;
    explicit FileStamp(const fs::path& file) {
        std::error_code ignored;
        modified = fs::last_write_time(file, ignored);
        size = fs::file_size(file, ignored);
    }

    auto operator<=>(const FileStamp&) const = default;

    fs::file_time_type modified{};
    uintmax_t size = 0;
};

} // namespace dio
