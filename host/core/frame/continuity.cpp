#include "continuity.hpp"

#include <algorithm>
#include <cmath>

namespace dio {
namespace {

/// Whether a track moves the camera far more in the `step` before `time` than in the steps round
/// it.
bool camera_leaps(const Scene& scene, double time, double step) {
    return std::ranges::any_of(scene.tracks, [&](const Track& track) {
        if (!track.target.text().starts_with("camera.")) return false;
        const auto move = [&](double end) {
            const Numbers from = track.value_at(end - step);
            const Numbers to = track.value_at(end);
            return std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
        };
        constexpr double least_leap = 0.25; // Metres, or degrees.
        constexpr double suddenness = 8;
        return move(time) >
               std::max(least_leap, suddenness * std::max(move(time - step), move(time + step)));
    });
}

/// One coordinate of Halton's sequence.
double radical_inverse(uint32_t index, uint32_t base) {
    double sum = 0;
    for (double digit = 1.0 / base; index > 0; index /= base, digit /= base)
        sum += digit * (index % base);
    return sum;
}

} // namespace

void Continuity::reach(const Moment& moment, const Scene& scene,
                       std::optional<double> tracks_time) {
    now_ = moment;
    is_drawn_ = false;
    constexpr double sharpest_turn = 0.5; // The cosine of 60 degrees.
    is_cut_ = !drawn_ || now_.quality != drawn_->quality || now_.seed != drawn_->seed ||
              glm::dot(now_.camera.forward, drawn_->camera.forward) < sharpest_turn ||
              (tracks_time && camera_leaps(scene, *tracks_time, now_.time - drawn_->time));
}

void Continuity::begin_moment(bool has_past, dio_frame& frame) {
    if (!std::exchange(is_drawn_, true)) {
        before_ = std::exchange(drawn_, now_);
        ++frame.moment;
    }
    frame.has_past = has_past && before_;
    const Moment& before = frame.has_past ? before_.value_or(now_) : now_;
    frame.elapsed = now_.time - before.time;
    previous_camera_ = before.camera;
}

Turn Continuity::begin(const Take& take, bool wants_past, dio_frame& frame) {
    // Leaving out a number is what empties a buffer.
    if (!is_drawn_ && is_cut_)
        for (uint64_t& turn : turns_)
            turn += 2;
    uint64_t& turn = turns_.at(take.lane);
    turn += take.is_repeat ? 0 : take.is_first ? 2 : 1;
    begin_moment(wants_past && !is_cut_ && !take.is_first && !take.is_frozen, frame);
    frame.sample = frame.is_averaged ? take.sample.value_or(samples_++) : 0;
    return {take.lane, turn};
}

void Continuity::end(dio_frame& frame) {
    frame.has_past = false;
    frame.elapsed = 0;
    frame.sample = 0;
}

glm::dvec2 temporal_jitter(uint32_t sample, double enlargement) {
    // A short cycle leaves a resting picture calm; each pixel that is made up needs its own
    // samples.
    const auto cycle = static_cast<uint32_t>(16 * std::ceil(enlargement * enlargement - 0.01));
    return glm::dvec2(radical_inverse(sample % cycle + 1, 2),
                      radical_inverse(sample % cycle + 1, 3)) -
           0.5;
}

} // namespace dio
