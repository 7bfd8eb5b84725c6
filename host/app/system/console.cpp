#include "console.hpp"

#include "platform.hpp"

#include <fmt/format.h>

namespace dio {

void Console::show(dio_log_level level, const std::string& text) {
    const char* wipe = stderr_is_terminal() ? "\r\033[K" : ""; // Of a line of progress.
    fmt::print(stderr, "{}{}{}\n", wipe, level == DIO_LOG_WARNING ? "warning: " : "", text);
    const std::lock_guard lock(recent_mutex_);
    constexpr size_t kept = 100;
    if (recent_.size() == kept) recent_.pop_front();
    recent_.push_back({level, text});
    ++written_;
}

std::deque<Console::Message> Console::recent() const {
    const std::lock_guard lock(recent_mutex_);
    return recent_;
}

} // namespace dio
