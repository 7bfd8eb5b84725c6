// Messages for the user. The core prints nothing: whoever runs it says where they go.
#pragma once

#include <diorama/host.h>

#include <functional>
#include <mutex>
#include <set>
#include <string>

namespace dio {

/// Any thread.
class Log {
public:
    /// It is called by one thread at a time.
    using Sink = std::function<void(dio_log_level level, const std::string& text)>;

    explicit Log(Sink sink = {}) : sink_(std::move(sink)) {}

    /// A warning is passed on only the first time.
    void write(dio_log_level level, const std::string& text) {
        const std::lock_guard lock(mutex_);
        if (level == DIO_LOG_WARNING && !warned_.insert(text).second) return;
        if (sink_) sink_(level, text);
    }

private:
    Sink sink_;
    std::mutex mutex_;
    std::set<std::string> warned_;
};

} // namespace dio
