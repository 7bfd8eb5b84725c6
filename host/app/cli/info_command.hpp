// diorama info
#pragma once

#include "scene_options.hpp"

namespace dio {

/// The release, and the version of its plugin ABI.
std::string describe_version();

/// Prints what a report of a bug needs. `gpu` is as for `render`.
void info_command(const std::vector<std::string>& plugin_path, std::optional<int> gpu);

} // namespace dio
