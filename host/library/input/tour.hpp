// The length of a scene's tour.
#pragma once

#include "core/scene/scene.hpp"

#include <algorithm>

namespace dio {

/// When the last track ends.
inline double tour_length(const Scene& scene) {
    double end = 0;
    for (const Track& track : scene.tracks)
        end = std::max(end, track.keys.back().at);
    return end;
}

} // namespace dio
