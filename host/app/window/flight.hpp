// How the camera answers the controls. Needs no window.
#pragma once

#include "core/frame/camera.hpp"

namespace dio {

struct Steering {
    glm::dvec3 thrust{0}; ///< Right, up and forward, each from -1 to 1.
    bool boost = false;
    glm::dvec2 turn{0}; ///< Degrees to the right and up.
    double zoom = 0;    ///< Notches of the wheel.
};

/// Carries a camera round the point that it looks at, as if the thing there were being turned.
void orbit(Camera& camera, glm::dvec2 degrees, double notches);

class Flight {
public:
    /// Moves the camera through `seconds`, at up to `speed` without boost. Returns whether it
    /// changed. The path is the same however the time is cut into frames.
    bool steer(Camera& camera, const Steering& steering, double speed, double seconds);

private:
    glm::dvec3 velocity_{0};
};

} // namespace dio
