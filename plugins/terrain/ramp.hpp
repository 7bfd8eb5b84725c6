// The curve that all of the land's transitions are made of.
#pragma once

#include <algorithm>

namespace terrain {

/// A Hermite step. Unlike smoothstep's, its edges may come in either order.
inline float ramp(float zero_at, float one_at, float value) {
    const float t = std::min(std::max((value - zero_at) / (one_at - zero_at), 0.0f), 1.0f);
    return t * t * (3 - 2 * t);
}

} // namespace terrain
