#include "start_report.hpp"

#include "app/system/platform.hpp"
#include "progress.hpp"

#include <fmt/format.h>

namespace dio {

StartReport::StartReport(Renderer& renderer) : renderer_(renderer) {
    renderer_.observe(this);
}

StartReport::~StartReport() {
    renderer_.observe(nullptr);
    {
        const std::lock_guard lock(mutex_);
        has_ended_ = true;
    }
    ended_.notify_one();
    thread_.join();
}

void StartReport::note_warming() {
    renderer_.observe(nullptr);
    note("warming up", "the frames before");
}

void StartReport::note(const char* verb, std::string_view name) {
    const std::lock_guard lock(mutex_);
    verb_ = verb;
    name_ = name;
}

void StartReport::report() {
    const bool is_terminal = stderr_is_terminal();
    const std::chrono::duration<double> interval(is_terminal ? 0.5 : 10);
    double seconds = 0;
    std::unique_lock lock(mutex_);
    while (!ended_.wait_for(lock, interval, [this] { return has_ended_; })) {
        seconds += interval.count();
        const std::string line =
            fmt::format("starting, {}: {} {}", describe_duration(seconds), verb_, name_);
        // The cursor goes back, so that a warning overwrites the line rather than follow it.
        std::fputs((is_terminal ? "\033[K" + line + "\r" : line + "\n").c_str(), stderr);
    }
    if (is_terminal && seconds > 0) std::fputs("\033[K", stderr);
}

} // namespace dio
