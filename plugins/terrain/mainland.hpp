// Endless mountain ranges between glacial valleys, whose floors dip under the water in lakes.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>

namespace terrain {

/// For every seed, the origin is on the shore of a lake, with mountains beyond it to the north.
class Mainland {
public:
    /// The land reaches `depth` below its lakes and `rise` above them. `range_size` is about the
    /// width of a range. All are in metres.
    Mainland(uint32_t seed, double range_size, float depth, float rise);

    /// Above the lakes.
    float height(glm::dvec2 xz) const { return height_at(xz * frequency_ + landing_); }
    /// A bound on the rise for each metre.
    float steepest() const;

private:
    /// Points are in range sizes.
    float height_at(glm::dvec2 point) const;
    glm::dvec2 find_landing() const;

    uint32_t seed_;
    double frequency_;
    float depth_;
    float rise_;
    glm::dvec2 landing_;
};

} // namespace terrain
