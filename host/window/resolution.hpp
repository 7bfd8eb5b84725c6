// Holds a frame rate by drawing fewer pixels.
#pragma once

#include <array>
#include <cstddef>

namespace dio {

class Resolution {
public:
    /// Notes how long a frame took. A `target_fps` of 0 asks for the full resolution.
    void observe(double seconds, double target_fps);

    /// The share of the full width and height to draw.
    double scale() const { return static_cast<double>(steps_) / full_steps; }

private:
    /// The scale is in steps, so that targets are seldom made anew.
    static constexpr int full_steps = 16;
    static constexpr int fewest_steps = 4;

    int steps_ = full_steps;
    std::array<double, 7> recent_{};
    size_t seen_ = 0;
};

} // namespace dio
