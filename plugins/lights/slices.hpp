// Finds the lamps that may reach a point, in the same time for any number of them.
//
// The space that the lamps light is cut into slices along each axis, and each slice has a bit for
// every lamp that touches it. ANDing a point's three slices leaves the lamps whose bounding boxes
// hold it. This is Drobot's z-binning (2017) on all three axes of the world, so that one table
// serves every view.
#pragma once

#include "lamp.hpp"

#include <glm/vec4.hpp>

#include <span>

namespace lights {

class Slices {
public:
    /// Along each axis. The first and the last stand for everything beyond, which only distant
    /// lamps
    /// reach.
    static constexpr int count = 1024;
    static constexpr int lamps_per_group = 128;

    static int groups_for(size_t lamps) {
        return static_cast<int>((lamps + lamps_per_group - 1) / lamps_per_group);
    }

    void build(std::span<const Lamp> lamps);

    /// A point is in the slices point * scale + offset, rounded down and clamped.
    glm::vec3 scale() const { return scale_; }
    glm::vec3 offset() const { return offset_; }
    glm::ivec3 slices_at(glm::vec3 point) const;

    /// Rows of `count` masks: x, y and z for the first group of lamps, then for the next.
    std::span<const glm::uvec4> masks() const { return masks_; }

private:
    glm::vec3 scale_{0};
    glm::vec3 offset_{0};
    std::vector<glm::uvec4> masks_;
};

} // namespace lights
