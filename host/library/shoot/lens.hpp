// Between a camera's picture and the world. Pixels count right and down from the top left corner,
// and positions from the camera.
#pragma once

#include "core/frame/camera.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <cmath>

namespace dio {

class Lens {
public:
    Lens(const Camera& camera, glm::dvec2 size)
        : kind_(camera.kind), axes_(camera.axes()), size_(size), focal_(camera.intrinsics(size)),
          principal_(camera.intrinsics(size).z, camera.intrinsics(size).w),
          per_pixel_(1.0 / focal_) {}

    /// `depth` is as in the depth layer.
    glm::dvec3 unproject(glm::dvec2 pixel, double depth) const {
        const glm::dvec2 off = (pixel - principal_) * per_pixel_;
        if (kind_ == DIO_ORTHOGRAPHIC) return axes_ * glm::dvec3(off.x, -off.y, -depth);
        if (kind_ == DIO_PERSPECTIVE) return axes_ * glm::dvec3(off.x, -off.y, -1) * depth;
        const double level = std::cos(off.y);
        return axes_ *
               glm::dvec3(std::sin(off.x) * level, -std::sin(off.y), -std::cos(off.x) * level) *
               depth;
    }

    /// Nothing for what is behind the camera.
    std::optional<glm::dvec2> project(glm::dvec3 position) const {
        const glm::dvec3 seen = position * axes_;
        glm::dvec2 off(seen.x, -seen.y);
        if (kind_ == DIO_PANORAMA)
            off = {std::atan2(seen.x, -seen.z), std::atan2(-seen.y, std::hypot(seen.x, seen.z))};
        else if (seen.z >= 0)
            return std::nullopt;
        return principal_ + focal_ * (kind_ == DIO_PERSPECTIVE ? off / -seen.z : off);
    }

    bool holds(glm::dvec2 pixel) const { return glm::clamp(pixel, glm::dvec2(0), size_) == pixel; }

private:
    dio_projection kind_;
    glm::dmat3 axes_;
    glm::dvec2 size_, focal_, principal_, per_pixel_;
};

} // namespace dio
