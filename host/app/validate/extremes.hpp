// The most testing values that a scene may give to a plugin's parameters.
#pragma once

#include "core/params/param.hpp"

namespace dio {

struct Extreme {
    std::string name; ///< "wave[0].speed = 100"
    Record values;
};

/// `values` with one parameter at a time at an end of its range, or at each of its choices. A list
/// is tried at its shortest and at its longest, and its fields in its first record.
std::vector<Extreme> find_extremes(std::span<const ParamSpec> specs, const Record& values);

} // namespace dio
