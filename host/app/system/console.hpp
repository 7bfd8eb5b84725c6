// Messages for the user: printed to standard error, and kept for the window to show.
#pragma once

#include "core/base/log.hpp"

#include <atomic>
#include <deque>

namespace dio {

/// Any thread.
class Console : public Log {
public:
    struct Message {
        dio_log_level level;
        std::string text;
    };

    Console() : Log([this](dio_log_level level, const std::string& text) { show(level, text); }) {}

    std::deque<Message> recent() const;

    /// How many messages there have been.
    uint64_t written() const { return written_; }

private:
    void show(dio_log_level level, const std::string& text);

    mutable std::mutex recent_mutex_;
    std::deque<Message> recent_;
    std::atomic<uint64_t> written_ = 0;
};

} // namespace dio
