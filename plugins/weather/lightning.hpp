// When and where lightning strikes, how it flickers, and the shape of its bolt.
#pragma once

#include <glm/vec3.hpp>

#include <array>
#include <cstdint>
#include <optional>

namespace weather {

struct Strike {
    double time = 0;
    uint32_t seed = 0;
    glm::dvec3 foot{0};
    float height = 0;

    /// From 0 to about 1: a few return strokes, all over within a second.
    float brightness(double now) const;
};

/// Spaces strikes irregularly, at a rate that may change at any time.
class StrikeClock {
public:
    /// The number of the strike that falls in these seconds, if one does.
    std::optional<uint32_t> advance(double seconds, float per_minute, uint32_t seed);

private:
    double charge_needed_ = 0.05; // In mean intervals; the first strike comes soon.
    uint32_t strikes_ = 0;
};

/// A straight piece of a bolt whose foot is at the origin and whose top is at height 1.
struct BoltPiece {
    glm::vec3 from{0};
    glm::vec3 to{0};
    float brightness = 0;
};

inline constexpr int trunk_pieces = 64;
inline constexpr int branch_pieces = 16;
inline constexpr int branches = 7;
using Bolt = std::array<BoltPiece, trunk_pieces + branches * branch_pieces>;

/// A trunk, top first, and its branches, by midpoint displacement.
Bolt make_bolt(uint32_t seed);

} // namespace weather
