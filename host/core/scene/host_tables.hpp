// The keys of a scene that are the host's and not a plugin's.
#pragma once

#include "core/params/param.hpp"

namespace dio {

/// A table of the host's, and the parameters that it has.
struct HostTable {
    const char* id; ///< "scene" stands for the top level of the file.
    const char* help;
    std::vector<ParamSpec> specs;
};

/// The first is "scene".
std::span<const HostTable> host_tables();

/// Every table that is written with single brackets, whether or not it is made of parameters.
std::vector<std::string> table_names();

/// What a scene file may have outside any table. No plugin entry can have one as its id.
std::vector<std::string> top_level_keys();

} // namespace dio
