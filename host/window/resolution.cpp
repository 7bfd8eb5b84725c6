#include "resolution.hpp"

#include <algorithm>
#include <cmath>

namespace dio {

void Resolution::observe(double seconds, double target_fps) {
    if (target_fps <= 0) steps_ = full_steps;
    recent_[seen_++] = seconds;
    if (seen_ < recent_.size()) return;
    seen_ = 0;
    if (target_fps <= 0) return;

    // The median, since a frame that compiles a shader says nothing of the others.
    std::ranges::sort(recent_);
    const double load = recent_[recent_.size() / 2] * target_fps;
    // At worst, time grows with the number of pixels: rise only if even that would fit.
    const double growth = (steps_ + 1.0) / steps_;
    if (load > 1)
        steps_ = static_cast<int>(steps_ / std::sqrt(load));
    else if (load * growth * growth < 1)
        ++steps_;
    steps_ = std::clamp(steps_, fewest_steps, full_steps);
}

} // namespace dio
