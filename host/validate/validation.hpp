// Puts a plugin through what scenes, windows and other plugins will do to it.
#pragma once

#include "base/files.hpp"
#include "supervisor.hpp"

namespace dio {

struct ValidationOptions {
    std::vector<std::string> overrides; ///< As for --set: the values to start from.
    double timeout = 60;                ///< Seconds that one step may take.
};

/// Prints a line for each check. The plugin is loaded only in a child process.
Verdict validate_plugin(const fs::path& file, const ValidationOptions& options);

} // namespace dio
