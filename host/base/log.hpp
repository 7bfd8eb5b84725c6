// Messages for the user: printed to standard error, and kept for the window to show.
#pragma once

#include <diorama/host.h>

#include <atomic>
#include <deque>
#include <mutex>
#include <set>
#include <string>

namespace dio {

/// Any thread.
class Log {
public:
    struct Message {
        dio_log_level level;
        std::string text;
    };

    void write(dio_log_level level, const std::string& text);
    std::deque<Message> recent() const;
    /// How many messages there have been.
    uint64_t written() const { return written_; }

private:
    mutable std::mutex mutex_;
    std::deque<Message> recent_;
    std::set<std::string> warned_;
    std::atomic<uint64_t> written_ = 0;
};

} // namespace dio
