// The tileable noise that clouds are made of: octaves of rounded cells (Worley 1996).
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace skybox {

/// Where clouds stand, seen from above: they fill whatever is higher than a threshold.
struct CloudMap {
    static constexpr int size = 512;
    static constexpr double period = 32768; ///< Metres.

    std::vector<float> heights;
    std::array<float, 65> quantiles{}; ///< Of the heights, from the lowest to the highest.

    /// The threshold above which lies this share of the map.
    float threshold(float cover) const;
};

/// The map has a clearing between the world's origin and the sun's path, so that a scene under a
/// fair sky starts in sunshine.
CloudMap make_cloud_map(uint32_t seed);

/// The cauliflower on a cloud's surface: a cube of values round one half.
constexpr int billows_size = 64;
std::vector<float> make_billows(uint32_t seed);

} // namespace skybox
