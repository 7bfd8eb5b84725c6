// diorama check, passes and plugins: the commands that need no OpenGL.
#pragma once

#include "scene_options.hpp"

namespace dio {

void check_command(const SceneOptions& options);
void passes_command(const SceneOptions& options);
/// Lists all plugins, or describes the plugin or host table that is named.
void plugins_command(const std::string& name, const std::vector<std::string>& plugin_path);

} // namespace dio
