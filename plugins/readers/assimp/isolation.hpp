// Runs work in a process of its own. Assimp crashes and hangs on some damaged files, which should
// be no more than an error.
#pragma once

#include <functional>
#include <string>

namespace assimp {

/// Returns what `work` does. Throws a dio::InputError if that throws, crashes, or takes more than
/// so many seconds of the processor.
std::string run_apart(const std::function<std::string()>& work, unsigned seconds);

} // namespace assimp
