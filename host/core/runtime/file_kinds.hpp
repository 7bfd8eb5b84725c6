// Names a file that cannot be opened, from the list in config/formats.
#pragma once

#include "core/base/installation.hpp"

#include <optional>

namespace dio {

struct FileKind {
    std::string what;   ///< "an STL model"
    std::string reader; ///< The bundled reader for it, if there is one.
    std::string mend;   ///< What to do about it, or empty.
};

/// By how it starts or, failing that, by its extension.
std::optional<FileKind> identify(const fs::path& file, const Installation& home);

} // namespace dio
