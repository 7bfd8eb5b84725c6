#include "trails.hpp"

namespace water {

void Trail::move_to(glm::dvec2 place, double time) {
    constexpr float fastest = 100; // Metres a second.
    now = {place, (place - now.place) / std::max(time - now.time, 1e-6), time};
    if (glm::length(now.velocity) > fastest) {
        now.velocity = {};
        mark_count = 0;
    } else if (mark_count == 0 || time >= marks[0].time + interval) {
        std::shift_right(marks.begin(), marks.end(), 1);
        marks[0] = now;
        mark_count = std::min(mark_count + 1, most_marks);
    }
}

void Trails::step(dio::Host host) {
    const double time = host.frame()->time;
    if (host.frame()->step == 0) trails_.clear();
    dio::for_each_body(
        host, DIO_BODIES_FLOATING | DIO_BODIES_ROUGHLY, HUGE_VAL, [&](const dio::Body& body) {
            const glm::dvec2 place = dio::xz(body.center);
            if (const auto trail = std::ranges::find(trails_, body.id, &Trail::id);
                trail != trails_.end())
                trail->move_to(place, time);
            else if (trails_.size() < most_trails)
                trails_.push_back({.id = body.id, .now = {place, {}, time}, .marks = {}});
        });
    std::erase_if(trails_, [time](const Trail& trail) { return trail.now.time != time; });
}

const Trail* Trails::find(uint64_t id) const {
    const auto found = std::ranges::find(trails_, id, &Trail::id);
    return found != trails_.end() ? &*found : nullptr;
}

} // namespace water
