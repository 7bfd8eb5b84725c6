// The rules that a plugin's calls must keep.
#pragma once

#include <stdexcept>

namespace dio {

/// Throws, with the rule as the message, for a wrong call.
inline void expect(bool holds, const char* rule) {
    if (!holds) throw std::invalid_argument(rule);
}

} // namespace dio
