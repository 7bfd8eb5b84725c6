// How far a render has come, on standard error.
#pragma once

#include <chrono>
#include <string>

namespace dio {

/// A bar on a terminal, and otherwise a plain line now and then.
class Progress {
public:
    explicit Progress(int64_t frames, bool reports_all = false);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    /// Wipes the bar, so that an error starts on a clean line.
    ~Progress();

    /// A frame, or a share of one, has been drawn.
    void advance(double frames);
    /// A frame was there already.
    void skip() { ++skipped_; }
    /// Sums up a render of several frames.
    void finish();

private:
    using Clock = std::chrono::steady_clock;

    void wipe();

    int64_t frames_;
    int64_t skipped_ = 0;
    double drawn_ = 0;
    double first_drawn_ = 0;
    bool reports_all_;
    bool is_terminal_;
    bool bar_is_shown_ = false;
    Clock::time_point start_ = Clock::now();
    Clock::time_point first_advance_;
    Clock::time_point last_report_ = start_;
};

/// "42 s", "3 min 05 s" or "2 h 10 min".
std::string describe_duration(double seconds);

} // namespace dio
