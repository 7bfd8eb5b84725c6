// Files that appear whole or not at all. POSIX.
//
// Each function creates the folders that lead to the file, and throws "cannot write FILE: CAUSE".
#pragma once

#include "core/base/files.hpp"
#include "file_descriptor.hpp"

namespace dio {

/// Writes a hidden draft beside `file`, and renames it once it is safely on the disk.
void write_whole(const fs::path& file, std::string_view bytes);
void write_whole(const fs::path& file, const FileDescriptor& source);

/// A nameless file on the same disk as `file`, which is gone when the process ends, however it
/// ends. Opening one also shows that `file` can be written, before time is spent on its content.
FileDescriptor open_scratch_beside(const fs::path& file);

} // namespace dio
