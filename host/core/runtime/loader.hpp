// From a file to a plugin.
#pragma once

#include "plugin_type.hpp"
#include "shared_library.hpp"

namespace dio {

/// Throws, naming the plugin, if the file is not one that this host can use. It is a library or
/// a shader plugin.
std::shared_ptr<const PluginType> load_plugin(const fs::path& file, const Installation& home,
                                              const OpenLibrary& open = open_in_place);

} // namespace dio
