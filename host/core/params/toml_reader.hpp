// TOML text to Nodes.
#pragma once

#include "node.hpp"

#include <optional>

namespace dio {

/// Throws an InputError with the place, the cause and, for common slips, the mend.
Node parse_toml(std::string_view text, const std::string& file);

/// One value, as on the command line: TOML if it is that, "1,2,3" as an array, else a string.
Node parse_loose_value(const std::string& text, const Place& place);

} // namespace dio
