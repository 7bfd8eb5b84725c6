// Where plugins are looked for.
#pragma once

#include "core/base/installation.hpp"

namespace dio {

/// In the order of search: `extra`, DIORAMA_PLUGIN_PATH, the user's data folder, the bundled ones.
std::vector<fs::path> plugin_folders(const Installation& home,
                                     const std::vector<std::string>& extra = {});

} // namespace dio
