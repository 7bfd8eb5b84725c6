#include "work_clock.hpp"

namespace dio {

void WorkClock::start() {
    started_ = std::chrono::steady_clock::now();
    if (has_room()) glQueryCounter(spans_[written_ % spans_.size()].start, GL_TIMESTAMP);
}

void WorkClock::note_drawn() {
    if (has_room()) glQueryCounter(spans_[written_++ % spans_.size()].end, GL_TIMESTAMP);
}

std::optional<double> WorkClock::stop() {
    if (is_software_) {
        glFinish();
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
    }
    std::optional<double> seconds;
    for (; read_ < written_; ++read_) {
        const Span& span = spans_[read_ % spans_.size()];
        if (gl::query_result(span.end, GL_QUERY_RESULT_AVAILABLE) == 0) break;
        seconds =
            static_cast<double>(gl::query_result(span.end) - gl::query_result(span.start)) * 1e-9;
    }
    return seconds;
}

} // namespace dio
