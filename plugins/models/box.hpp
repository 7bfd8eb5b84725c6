// A bounding box.
#pragma once

#include <glm/common.hpp>
#include <glm/vec3.hpp>

#include <cmath>

namespace models {

struct Box {
    glm::dvec3 low{HUGE_VAL};
    glm::dvec3 high{-HUGE_VAL};

    void include(glm::dvec3 point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    bool is_empty() const { return low.x > high.x; }
    glm::dvec3 middle() const { return is_empty() ? glm::dvec3(0) : (low + high) / 2.0; }
    glm::dvec3 half_size() const { return is_empty() ? glm::dvec3(0) : high - middle(); }
};

} // namespace models
