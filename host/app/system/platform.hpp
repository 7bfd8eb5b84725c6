// Small questions for the operating system. Linux.
#pragma once

#include "core/base/installation.hpp"

namespace dio {

/// The most memory that the process has had resident.
double peak_mebibytes();

bool stderr_is_terminal();

/// The installation or build folder that this executable is in.
const Installation& installation();

/// In the order of search: `extra`, DIORAMA_PLUGIN_PATH, the user's data folder, the bundled ones.
std::vector<fs::path> plugin_folders(const std::vector<std::string>& extra);

} // namespace dio
