#include "governor.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dio {
namespace {

/// Of a frame's time; the rest is for showing it.
constexpr double working_share = 0.95;

// A change of quality compiles shaders and rebuilds the land, so it must be seldom and for good.
constexpr double seconds_before_lowering = 1;
constexpr double seconds_before_raising = 3;
constexpr double load_after_rise = 0.8;

/// More than this is no quality's doing, but a stall's.
constexpr double dearest_quality = 6;

} // namespace

Governor::Governor(double first_scale)
    : steps_(std::clamp(static_cast<int>(std::lround(first_scale * full_steps)), fewest_steps,
                        full_steps)) {}

dio_quality Governor::quality(const FrameGoal& goal) const {
    return std::clamp(highest_, goal.worst, goal.best);
}

void Governor::observe(FrameTime frame, const FrameGoal& goal) {
    if (goal.fps <= 0) {
        *this = Governor();
        return;
    }
    spell_.seconds += frame.elapsed;
    recent_[seen_++] = frame.work;
    if (seen_ < recent_.size()) return;
    seen_ = 0;

    // The median, since a frame that compiles a shader says nothing of the others. Nothing is
    // gained by drawing faster than the display shows it.
    std::ranges::sort(recent_);
    const double rate = goal.refresh_rate > 0 ? std::min(goal.fps, goal.refresh_rate) : goal.fps;
    const double load = recent_[recent_.size() / 2] * rate / working_share;

    if (const auto before = std::exchange(load_before_rise_, std::nullopt))
        quality_costs_.at(quality(goal)) = std::clamp(load / *before, 1.1, dearest_quality);
    if (spell_.is_overload != (load > 1)) spell_ = {load > 1};
    ++spell_.verdicts;
    load > 1 ? lower(load, goal) : raise(load, goal);
}

void Governor::lower(double load, const FrameGoal& goal) {
    if (std::exchange(supersamples_, false) && goal.supersampling > 1) {
        spell_ = {};
    } else if (quality(goal) == goal.worst) {
        steps_ = std::max(static_cast<int>(steps_ / std::sqrt(load)), fewest_steps);
    } else if (spell_.verdicts > 1 && spell_.seconds >= seconds_before_lowering) {
        highest_ = quality(goal) - 1;
        spell_ = {};
    }
}

// At worst, work grows with the number of pixels: rise only if even that would fit.
void Governor::raise(double load, const FrameGoal& goal) {
    if (steps_ < full_steps) {
        if (load * std::pow((steps_ + 1.0) / steps_, 2) < 1) ++steps_;
        spell_ = {};
    } else if (quality(goal) == goal.best) {
        supersamples_ = supersamples_ || load * goal.supersampling * goal.supersampling < 1;
    } else if (load * quality_costs_.at(quality(goal) + 1) > load_after_rise) {
        spell_ = {};
    } else if (spell_.seconds >= seconds_before_raising) {
        highest_ = quality(goal) + 1;
        load_before_rise_ = std::max(load, 1e-6);
        spell_ = {};
    }
}

} // namespace dio
