// Runs code that may crash or hang in a child process.
#pragma once

#include <functional>
#include <string>

namespace dio {

/// Says what the child is about to do, which also shows that it has not hung.
using Announce = std::function<void(const std::string& step)>;

enum class Verdict { passed, failed, bad_input, not_run };

/// Whether `work` returns true or, if it throws, whose fault that is; the child prints the
/// message.
///
/// Throws, naming the last step, if the child dies or a step takes
/// longer than `seconds`. Call it before there are other threads or an OpenGL context.
Verdict supervise(const std::function<bool(const Announce&)>& work, double seconds);

} // namespace dio
