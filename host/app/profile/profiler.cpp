#include "profiler.hpp"

#include "draw_counter.hpp"

#include <chrono>

namespace dio {
namespace {

double seconds_when_finished() {
    glFinish();
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch())
        .count();
}

} // namespace

void Profiler::begin(std::string_view pass) {
    std::string name(pass);
    if (!open_.empty()) {
        stop_stretch();
        name += " in " + sums_[open_.front()].name;
    }
    open_.push_back(std::ranges::find(sums_, name, &PassCost::name) - sums_.begin());
    if (open_.back() == sums_.size()) sums_.push_back({name});
    start_stretch();
}

void Profiler::end() {
    stop_stretch();
    open_.pop_back();
    if (!open_.empty()) start_stretch();
}

void Profiler::start_stretch() {
    if (drawing_.used == drawing_.stretches.size()) drawing_.stretches.emplace_back();
    Stretch& stretch = drawing_.stretches[drawing_.used++];
    stretch.pass = open_.back();
    stretch.draws = draws_so_far();
    if (waits_)
        stretch.seconds = seconds_when_finished();
    else
        glBeginQuery(GL_TIME_ELAPSED, stretch.time);
    glBeginQuery(GL_PRIMITIVES_GENERATED, stretch.triangles);
}

void Profiler::stop_stretch() {
    Stretch& stretch = drawing_.stretches[drawing_.used - 1];
    glEndQuery(GL_PRIMITIVES_GENERATED);
    if (waits_)
        stretch.seconds = seconds_when_finished() - stretch.seconds;
    else
        glEndQuery(GL_TIME_ELAPSED);
    stretch.draws = draws_so_far() - stretch.draws;
}

void Profiler::end_frame() {
    for (size_t index = 0; index < drawn_.used; ++index) {
        const Stretch& stretch = drawn_.stretches[index];
        PassCost& sum = sums_[stretch.pass];
        sum.milliseconds += waits_ ? stretch.seconds * 1e3
                                   : static_cast<double>(gl::query_result(stretch.time)) / 1e6;
        sum.draws += static_cast<double>(stretch.draws);
        sum.triangles += static_cast<double>(gl::query_result(stretch.triangles));
    }
    if (drawn_.used > 0) ++frames_;
    drawn_.used = 0;
    std::swap(drawing_, drawn_);
}

std::vector<PassCost> Profiler::take_means() {
    std::vector<PassCost> means;
    for (PassCost& sum : sums_) {
        if (sum.milliseconds > 0)
            means.push_back({sum.name, sum.milliseconds / frames_, sum.draws / frames_,
                             sum.triangles / frames_});
        sum = {sum.name};
    }
    frames_ = 0;
    return means;
}

} // namespace dio
