// A quick count of an OBJ file's triangles, so that a huge model is refused before any memory is
// spent on it.
#pragma once

#include <cstddef>
#include <filesystem>

namespace models {

/// Stops early once it knows. It may count too few, never too many: the parser has the last word.
bool has_more_triangles(const std::filesystem::path& file, size_t limit);

} // namespace models
