// Where Diorama's own files are: an installation or a build folder, which can be anywhere.
#pragma once

#include "files.hpp"

namespace dio {

struct Installation {
    fs::path prefix;

    fs::path bundled_plugins() const;

    /// "assets", "config", "shaders" or "templates".
    fs::path data(const char* name) const;

    /// A path as a scene writes it: "assets:NAME", absolute, or relative to `folder`.
    fs::path resolve(std::string_view written, const fs::path& folder = {}) const;
};

} // namespace dio
