// The main camera, and the geometry of any view. Needs no OpenGL.
#pragma once

#include "core/scene/section.hpp"

#include <diorama/views.h>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

namespace dio {

struct Camera {
    Camera() = default;
    /// From the scene's [camera] table.
    explicit Camera(const Section& table);

    void face(glm::dvec3 point);
    /// Columns: right, up and backward. Looking straight up or down, east is to the right.
    glm::dmat3 axes() const;
    /// In degrees.
    double vertical_fov(double aspect) const;
    /// Reversed-Z. `shift` moves the picture right and up, as a fraction of its size.
    glm::dmat4 projection(double aspect, glm::dvec2 shift = glm::dvec2(0)) const;

    /// Takes a position relative to `origin` to this camera's clip space.
    glm::dmat4 view_projection(double aspect, glm::dvec3 origin) const;

    bool operator==(const Camera&) const = default;

    glm::dvec3 position{0};
    glm::dvec3 forward{0, 0, -1};
    double fov = 55;
    double near = 0.1;
    double far = 4000;
    double speed = 12;
    bool fov_spans_shorter_side = false;
};

/// Such a view clamps what is before its near plane, instead of clipping it.
inline bool is_shadow(dio_view_kind kind) {
    return kind == DIO_VIEW_DEPTH || kind == DIO_VIEW_GLASS;
}

/// Fills in the defaults of a request, and derives the rest of a view from it.
dio_view make_view(const dio_view_request& request);

} // namespace dio
