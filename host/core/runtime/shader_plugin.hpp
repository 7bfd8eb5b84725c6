// A plugin that is one GLSL file: an effect on the whole picture, hooks, or both.
#pragma once

#include "plugin_type.hpp"

namespace dio {

inline constexpr const char* shader_plugin_extension = ".glsl";

/// Throws if the header is wrong or the file defines nothing. Its GLSL is compiled when it is used.
PluginType describe_shader_plugin(const fs::path& file, const Installation& home);

} // namespace dio
