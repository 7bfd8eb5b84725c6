// diorama plugins --markdown
#pragma once

#include "plugins/plugin_type.hpp"

namespace dio {

/// A heading, and tables of its parameters.
std::string plugin_reference(const PluginType& plugin);

/// A page for the host's tables and the bundled plugins: docs/parameters.md.
std::string bundled_reference();

} // namespace dio
