// Runs a shader plugin: the callbacks that a library would have brought itself.
#pragma once

#include <diorama/plugin.h>

#include <string>
#include <vector>

namespace dio {

/// What stands in for a library's code.
struct ShaderCode {
    std::string file;
    std::string preamble;
    std::vector<std::string> hooks;
    std::vector<std::string> warnings;
};

/// For a PluginType whose `code` is a ShaderCode.
extern const dio_plugin shader_plugin_callbacks;

/// The pass that applies `self_effect`.
dio_status draw_effect(void* self, const dio_host* host, const dio_view* view);

} // namespace dio
