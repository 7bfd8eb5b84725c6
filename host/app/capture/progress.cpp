#include "progress.hpp"

#include "app/system/platform.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

namespace dio {

using Seconds = std::chrono::duration<double>;

Progress::Progress(int64_t frames, bool reports_all)
    : frames_(frames), reports_all_(reports_all),
      is_terminal_(!reports_all && stderr_is_terminal()) {}

Progress::~Progress() {
    wipe();
}

void Progress::advance(double frames) {
    const Clock::time_point now = Clock::now();
    drawn_ += frames;
    // The first picture also loads the scene and compiles its shaders, so it sets no pace.
    if (first_drawn_ == 0) {
        first_drawn_ = drawn_;
        first_advance_ = now;
        return;
    }
    const Seconds interval(is_terminal_ ? 0.1 : 10);
    if (now - last_report_ < interval && !reports_all_) return;
    last_report_ = now;

    const double done = drawn_ + static_cast<double>(skipped_);
    const double share = done / static_cast<double>(frames_);
    const double pace = Seconds(now - first_advance_).count() / (drawn_ - first_drawn_);
    const std::string report =
        fmt::format("{:3.0f}%  frame {:.0f} of {}, {} left", 100 * share, done, frames_,
                    describe_duration(pace * (static_cast<double>(frames_) - done)));
    if (!is_terminal_) return fmt::print(stderr, "{}\n", report);
    constexpr int bar_width = 24;
    fmt::print(stderr, "\r[{:{}}] {}\033[K", std::string(std::lround(share * bar_width), '#'),
               bar_width, report);
    bar_is_shown_ = true;
}

void Progress::finish() {
    wipe();
    if (frames_ == 1 && skipped_ == 0) return;
    fmt::print(stderr, "rendered {} of {} frames in {}{}\n", frames_ - skipped_, frames_,
               describe_duration(Seconds(Clock::now() - start_).count()),
               skipped_ > 0 ? "; the rest were there already" : "");
}

void Progress::wipe() {
    if (std::exchange(bar_is_shown_, false)) std::fputs("\r\033[K", stderr);
}

std::string describe_duration(double seconds) {
    const long whole = std::lround(seconds);
    if (whole < 60) return fmt::format("{} s", whole);
    if (whole < 3600) return fmt::format("{} min {:02} s", whole / 60, whole % 60);
    return fmt::format("{} h {:02} min", whole / 3600, whole / 60 % 60);
}

} // namespace dio
