#include "log.hpp"

#include <fmt/core.h>

namespace dio {

void Log::write(dio_log_level level, const std::string& text) {
    const std::lock_guard lock(mutex_);
    if (level == DIO_LOG_WARNING && !warned_.insert(text).second) return;
    fmt::print(stderr, "{}{}\n", level == DIO_LOG_WARNING ? "warning: " : "", text);

    constexpr size_t kept = 100;
    if (recent_.size() == kept) recent_.pop_front();
    recent_.push_back({level, text});
    ++written_;
}

std::deque<Log::Message> Log::recent() const {
    const std::lock_guard lock(mutex_);
    return recent_;
}

} // namespace dio
