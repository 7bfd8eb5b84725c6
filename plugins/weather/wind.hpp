// The wind at one moment: a mean velocity, and gusts that it carries along.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace weather {

struct Wind {
    glm::vec3 mean{0};
    float gustiness = 0;
    double time = 0;
    glm::dvec3 drift{0}; ///< How far the air has moved by `time`.

    glm::dvec3 drift_at(double when) const { return drift + glm::dvec3(mean) * (when - time); }

    /// The drift and the time, wrapped as gusts.glsl wants them.
    glm::vec2 gust_drift() const;
    float gust_age() const;

    glm::vec3 at(glm::dvec3 position) const;
};

} // namespace weather
