// Widgets for parameters, made from their declarations alone.
#pragma once

#include "core/params/param.hpp"

namespace dio {

/// Returns whether the user changed a value. Values stay within their ranges.
bool edit_values(std::span<const ParamSpec> specs, std::span<Value> values);

} // namespace dio
