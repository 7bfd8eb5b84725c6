// Values as a scene file spells them.
#pragma once

#include "core/params/param.hpp"

namespace dio {

std::string to_toml(const ParamSpec& spec, const Value& value);
std::string quote_toml(std::string_view text);
} // namespace dio
