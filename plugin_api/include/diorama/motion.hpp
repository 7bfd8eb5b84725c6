// Where things were a frame ago, for <diorama/vertex.glsl> to be told.
#pragma once

#include "frame.hpp"

namespace dio {

/// What takes a position that was relative to the previous frame's origin to this frame's.
inline glm::vec3 origin_shift(const Frame& frame) {
    const double* before = frame->previous_origin;
    return frame.relative({before[0], before[1], before[2]});
}

/// Remembers a value for one moment, as far as frame.h allows.
template <class T>
class Previous {
public:
    /// Call it in every `update`. Returns what it was given a moment ago or, without a past, `now`.
    const T& follow(const Frame& frame, const T& now) {
        if (moment_ != frame->moment) before_ = moment_ + 1 == frame->moment ? last_ : now;
        moment_ = frame->moment;
        last_ = now;
        return frame->has_past ? before_ : last_;
    }

private:
    uint64_t moment_ = UINT64_MAX - 1;
    T before_{};
    T last_{};
};

} // namespace dio
