// Animation: a value that passes smoothly through keys.
#pragma once

#include "core/params/node.hpp"
#include "value_path.hpp"

namespace dio {

struct TrackKey {
    double at;
    Numbers value;
};

/// A monotone cubic through the keys (Fritsch and Butland 1984): it has no kinks and never
/// overshoots. It holds the first and last values outside them, and two keys give a straight line.
/// `keys` is not empty, and in order of time.
Numbers interpolate(std::span<const TrackKey> keys, double time);

struct Track {
    ValuePath target;
    std::vector<TrackKey> keys;

    /// Booleans and enums hold their value until the next key.
    Numbers value_at(double time) const;
};

/// `target` has been read from the same table.
std::optional<Track> read_track(const Node& table, ValuePath target, Problems& problems);

} // namespace dio
