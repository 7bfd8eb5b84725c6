// The commands and their flags.
#pragma once

namespace dio {

inline constexpr int exit_failed = 1;
inline constexpr int exit_bad_input = 2;

/// Returns the exit status, or throws what went wrong.
int run_command_line(int argc, char** argv);

} // namespace dio
