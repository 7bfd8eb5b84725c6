// diorama check, passes and plugins: the commands that need no OpenGL.
#pragma once

#include "scene_options.hpp"

namespace dio {

void check_command(const SceneOptions& options);
void passes_command(const SceneOptions& options);

struct PluginsOptions {
    std::string name; ///< A plugin, a plugin's file or a host table; empty for all plugins.
    bool as_schema = false;
    bool as_markdown = false;
};

void plugins_command(const PluginsOptions& options, const std::vector<std::string>& plugin_path);

} // namespace dio
