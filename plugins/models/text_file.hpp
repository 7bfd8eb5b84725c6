// Reads a model's files, and quotes them. Whatever is wrong with one throws a dio::InputError.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace models {

using Warnings = std::vector<std::string>;

/// In bytes, if that is within the limit.
size_t checked_size(const std::filesystem::path& file, size_t limit);

/// The first `size` of them.
std::string read_bytes(const std::filesystem::path& file, size_t size);

/// The same, as UTF-8 with plain spaces.
std::string read_text(const std::filesystem::path& file, size_t size);

/// Text from a file, short enough for a message.
std::string in_quotes(std::string_view text);

/// The same for names to choose from; "none" if there are none.
std::string list_of(const std::vector<std::string>& names);

} // namespace models
