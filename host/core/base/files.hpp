// Reading the user's files.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace dio {

namespace fs = std::filesystem;

inline constexpr size_t mebibyte = size_t{1} << 20;

/// Throws an InputError that names the file if it cannot be read or is over the limit.
std::string read_bytes(const fs::path& file, size_t limit);
/// The same, as UTF-8 whatever its encoding.
std::string read_text(const fs::path& file, size_t limit);

/// False, too, for a path that cannot even be looked up.
bool path_exists(const fs::path& path);
/// The contents of a folder in order of name; nothing if it is no folder.
std::vector<fs::path> list_folder(const fs::path& folder);

/// "there is no file ...", with a near name in the deepest folder that does exist.
std::string describe_missing(const fs::path& path);

} // namespace dio
