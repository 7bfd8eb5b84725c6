// The rules for declaring a parameter, in a library or in a shader plugin.
#pragma once

#include "param.hpp"

namespace dio {

/// What is wrong with a declaration, to follow its name in a message; empty if it is sound. It
/// looks at neither the default nor the fields.
std::string fault_of(const ParamSpec& spec, bool in_list);

} // namespace dio
