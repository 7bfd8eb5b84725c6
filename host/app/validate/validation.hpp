// Puts a plugin through what scenes, windows and other plugins will do to it.
#pragma once

#include "core/runtime/catalog.hpp"
#include "supervisor.hpp"

namespace dio {

struct ValidationOptions {
    std::vector<std::string> overrides; ///< As for --set: the values to start from.
    std::vector<std::string> samples;   ///< Files that a reader must read.
    double timeout = 60;                ///< Seconds that one step may take.
};

/// Prints a line for each check. The plugin or reader is loaded only in a child process.
Verdict validate_plugin(const fs::path& file, const Catalog& catalog,
                        const ValidationOptions& options);

} // namespace dio
