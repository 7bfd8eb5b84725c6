#include "files.hpp"

#include "problems.hpp"

#include <diorama/text.hpp>
#include <fmt/format.h>

#include <algorithm>
#include <cerrno>
#include <fstream>

namespace dio {

std::string read_bytes(const fs::path& file, size_t limit) {
    if (!path_exists(file)) throw InputError(describe_missing(file));
    if (fs::is_directory(file)) throw InputError(file, "is a folder, not a file");
    if (!fs::is_regular_file(file)) throw InputError(file, "is not an ordinary file");
    const size_t size = fs::file_size(file);
    if (size > limit)
        throw InputError(file, fmt::format("is {} MiB, over the limit of {} MiB",
                                           (size + mebibyte - 1) / mebibyte, limit / mebibyte));
    std::ifstream stream(file, std::ios::binary);
    if (!stream) throw InputError(file, std::generic_category().message(errno));
    std::string bytes(size, '\0');
    stream.read(bytes.data(), static_cast<std::streamsize>(size));
    bytes.resize(stream.gcount());
    return bytes;
}

std::string read_text(const fs::path& file, size_t limit) {
    return to_utf8(read_bytes(file, limit));
}

bool path_exists(const fs::path& path) {
    std::error_code ignored;
    return fs::exists(path, ignored);
}

std::vector<fs::path> list_folder(const fs::path& folder) {
    std::error_code ignored;
    std::vector<fs::path> paths(fs::directory_iterator(folder, ignored), {});
    std::sort(paths.begin(), paths.end());
    return paths;
}

std::string describe_missing(const fs::path& path) {
    fs::path missing = path;
    while (missing.has_relative_path() && missing.has_parent_path() &&
           !path_exists(missing.parent_path()))
        missing = missing.parent_path();
    std::vector<std::string> names;
    for (const fs::path& other :
         list_folder(missing.has_parent_path() ? missing.parent_path() : "."))
        names.push_back(other.filename());
    return fmt::format("there is no file or folder \"{}\"{}", path.string(),
                       suggest(missing.filename().string(), names));
}

} // namespace dio
