// Which plugin a thread is running, for a program that reports crashes.
#pragma once

#include <utility>

namespace dio {

/// While it lives, this thread is in a plugin's code: `Activity("water", "pass \"surface\"")`.
/// The strings outlive it.
class Activity {
public:
    Activity(const char* plugin, const char* doing)
        : plugin(plugin), doing(doing), outer_(std::exchange(innermost_, this)) {}
    Activity(const Activity&) = delete;
    Activity& operator=(const Activity&) = delete;
    ~Activity() { innermost_ = outer_; }

    /// The calling thread's, or null. A signal handler may ask.
    static const Activity* current() { return innermost_; }

    const char* const plugin;
    const char* const doing;

private:
    static inline thread_local const Activity* innermost_ = nullptr;
    const Activity* outer_;
};

} // namespace dio
