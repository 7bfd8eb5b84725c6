// Measures the work of drawing a frame, without the wait for the display.
#pragma once

#include "app/profile/query.hpp"
#include "core/gpu/driver.hpp"

#include <array>
#include <chrono>
#include <optional>

namespace dio {

/// A software renderer's work is the time until it has finished. A GPU's is read from its own
/// clock, some frames later, so that nothing waits for it.
class WorkClock {
public:
    explicit WorkClock(const Driver& driver) : is_software_(driver.is_software()) {}

    void start();

    /// Before anything touches the window's own buffer, which is where a driver may wait.
    void note_drawn();

    /// Just before presenting. Returns the seconds of some recent frame, unless none is ready.
    std::optional<double> stop();

private:
    struct Span {
        gl::Query start = gl::make_query(GL_TIMESTAMP);
        gl::Query end = gl::make_query(GL_TIMESTAMP);
    };

    bool has_room() const { return !is_software_ && written_ - read_ < spans_.size(); }

    bool is_software_;
    std::chrono::steady_clock::time_point started_;
    std::array<Span, 6> spans_;
    size_t written_ = 0;
    size_t read_ = 0;
};

} // namespace dio
