// Holds a frame rate by giving up supersampling, then quality, then resolution. Needs no window.
#pragma once

#include <diorama/frame.h>

#include <array>
#include <cstddef>
#include <optional>

namespace dio {

struct FrameGoal {
    double fps = 0;          ///< 0 asks for everything, however slow.
    double refresh_rate = 0; ///< Of a display that is waited for; 0 if none is.
    dio_quality best = DIO_QUALITY_HIGH;
    dio_quality worst = DIO_QUALITY_LOW;
    double supersampling = 1; ///< What the plugins ask for.
};

struct FrameTime {
    double work = 0;    ///< Seconds spent drawing, without any waiting for the display.
    double elapsed = 0; ///< Seconds since the frame before.
};

class Governor {
public:
    explicit Governor(double first_scale = 1);

    void observe(FrameTime frame, const FrameGoal& goal);

    bool supersamples() const { return supersamples_; }
    dio_quality quality(const FrameGoal& goal) const;

    /// The share of the full width and height to draw.
    double scale() const { return static_cast<double>(steps_) / full_steps; }

private:
    /// The scale is in steps, so that targets are seldom made anew.
    static constexpr int full_steps = 16;
    static constexpr int fewest_steps = 4;

    void lower(double load, const FrameGoal& goal);
    void raise(double load, const FrameGoal& goal);

    bool supersamples_ = true;
    dio_quality highest_ = DIO_QUALITY_ULTRA;
    int steps_;

    std::array<double, 7> recent_{};
    size_t seen_ = 0;

    /// For how long the load has been over 1, or has left room for the next quality.
    struct Spell {
        bool is_overload = false;
        int verdicts = 0;
        double seconds = 0;
    } spell_;

    /// The work at each quality, where that at the one below is 1: a guess, until it has been
    /// tried.
    std::array<double, 4> quality_costs_{1, 2, 2, 2};
    std::optional<double> load_before_rise_;
};

} // namespace dio
