// The index buffer of the blades: for each number of segments, the strips of one instance.
#pragma once

#include <cstdint>
#include <vector>

namespace grass {

inline constexpr int strips_per_instance = 16; ///< As in ribbon.glsl.

/// One instance's part of the index buffer.
struct Strips {
    int32_t vertices = 0; ///< Of each strip.
    int32_t first_index = 0;
    int32_t indices = 0;
};

class StripIndices {
public:
    explicit StripIndices(int max_segments);

    /// Strips of no segments are patches of one vertex.
    Strips strips(int segments) const { return strips_.at(segments); }
    const std::vector<uint16_t>& indices() const { return indices_; }

private:
    std::vector<Strips> strips_;
    std::vector<uint16_t> indices_;
};

} // namespace grass
