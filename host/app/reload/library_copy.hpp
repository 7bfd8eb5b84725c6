// Loads libraries in such a way that they can be rebuilt while they run.
#pragma once

#include "core/runtime/shared_library.hpp"

namespace dio {

/// Loads a private copy: afresh every time, and safe from whatever happens to the file.
std::shared_ptr<SharedLibrary> open_copy(const fs::path& file);

} // namespace dio
