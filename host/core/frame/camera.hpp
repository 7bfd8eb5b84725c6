// The main camera, and the geometry of any view. Needs no OpenGL.
#pragma once

#include "core/scene/section.hpp"

#include <diorama/frame.h>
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
    /// fx, fy, cx and cy of a picture of this size: pixels to a unit of slope, a metre or a radian.
    glm::dvec4 intrinsics(glm::dvec2 size) const;
    /// In degrees.
    double vertical_fov(glm::dvec2 size) const;
    /// Reversed-Z. `shift` moves the picture right and up, as a fraction of its size.
    glm::dmat4 projection(glm::dvec2 size, glm::dvec2 shift = glm::dvec2(0)) const;
    /// For positions relative to `origin`. A panorama has six faces; the first is straight ahead.
    glm::dmat4 view(glm::dvec3 origin, int face = 0) const;
    /// See dio_frame.origin.
    glm::dvec3 origin(glm::dvec2 size) const;

    /// The tangent of half a face's angle. They overlap, to be blended.
    static constexpr double face_reach = 1.2;

    bool operator==(const Camera&) const = default;

    glm::dvec3 position{0};
    glm::dvec3 forward{0, 0, -1};
    double fov = 55;
    double near = 0.1;
    double far = 4000;
    double speed = 12;
    bool fov_spans_shorter_side = false;
    dio_projection kind = DIO_PERSPECTIVE;
    double roll = 0;
    double focus = 0; ///< Metres to the point that it looks at.
    /// 0, and nothing, unless they are given.
    double extent = 0;
    std::optional<glm::dvec2> focal, principal;
};

/// Such a view clamps what is before its near plane, instead of clipping it.
inline bool is_shadow(dio_view_kind kind) {
    return kind == DIO_VIEW_DEPTH || kind == DIO_VIEW_GLASS;
}

/// Fills in the defaults of a request, and derives the rest of a view from it.
dio_view make_view(const dio_view_request& request);

} // namespace dio
