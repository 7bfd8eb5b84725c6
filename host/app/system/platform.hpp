// Small questions for the operating system. Linux.
#pragma once

#include "core/base/installation.hpp"

namespace dio {

/// The most memory that the process has had resident.
double peak_mebibytes();

bool stderr_is_terminal();

/// The installation or build folder that this executable is in.
const Installation& installation();

} // namespace dio
