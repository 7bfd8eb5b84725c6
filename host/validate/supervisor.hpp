// Runs code that may crash or hang in a child process.
#pragma once

#include <functional>
#include <string>

namespace dio {

/// Says what the child is about to do, which also shows that it has not hung.
using Announce = std::function<void(const std::string& step)>;

/// Returns what `work` returns. Throws, naming the last step, if the child dies or a step takes
/// longer than `seconds`. Call it before there are other threads or an OpenGL context.
bool supervise(const std::function<bool(const Announce&)>& work, double seconds);

} // namespace dio
