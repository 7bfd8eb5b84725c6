// Where the cascades of cells lie.
#pragma once

#include <glm/gtc/type_precision.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>

#include <cstdint>

namespace bounce {

#include "layout.glsl"

/// A cube of cells that stay where they are in the world as it follows the camera.
struct Grid {
    glm::i64vec3 first{0}; ///< The number of its lowest cell.
    double cell = 1;       ///< Metres.

    /// With its middle `lead` cells from a point.
    static Grid round(glm::dvec3 point, glm::dvec3 lead, double cell);

    glm::dvec3 corner() const;
    double width() const { return cell * GRID_SIDE; }

    /// Of the view that sees the surfaces which face one way, for positions relative to `origin`.
    /// Faces are numbered +x, -x, +y, -y, +z, -z.
    glm::mat4 view(int face, glm::dvec3 origin) const;
    glm::mat4 projection() const;
};

/// The cascade to refresh in a frame: the finer ones come round twice as often.
int cascade_due(uint32_t age);

} // namespace bounce
