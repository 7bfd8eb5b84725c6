// The lines that `diorama validate` prints.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace dio {

/// Prints a check's result, and returns whether it passed.
bool report(std::string_view check, std::span<const std::string> faults);

} // namespace dio
