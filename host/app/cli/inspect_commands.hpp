// diorama check, passes and plugins.
#pragma once

#include "scene_options.hpp"

namespace dio {

/// Only `with_shaders` does it need OpenGL.
void check_command(const SceneOptions& options, bool with_shaders);
void passes_command(const SceneOptions& options);

struct PluginsOptions {
    std::string name; ///< A plugin, a plugin's file or a host table; empty for all plugins.
    bool as_schema = false;
    bool as_markdown = false;
};

void plugins_command(const PluginsOptions& options, const std::vector<std::string>& plugin_path);

} // namespace dio
