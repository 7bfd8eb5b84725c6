// diorama plugins --markdown
#pragma once

#include "core/runtime/plugin_type.hpp"
#include "core/scene/host_tables.hpp"

namespace dio {

/// A heading, and tables of its parameters.
std::string plugin_reference(const PluginType& plugin);
std::string table_reference(const HostTable& table);

/// A page for the host's tables and the bundled plugins: docs/parameters.md.
std::string bundled_reference();

} // namespace dio
