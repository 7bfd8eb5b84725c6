// Where the shadow maps lie: nested boxes round the camera, each facing the light.
#pragma once

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

#include <vector>

namespace shadows {

/// What one map covers. None of it depends on where the camera looks, so texels keep their size.
struct Span {
    double radius = 0; ///< Half the box's width, in metres.
    double lead = 0;   ///< Metres from the camera forward to the box's centre.
    bool is_coarse = false;
};

struct Coverage {
    double distance = 0; ///< Detailed maps reach this far in every direction.
    double horizon = 0;  ///< Coarse maps carry on to here, if that is further.
    int detailed_maps = 1;
    int coarse_maps = 0;
};

/// Replaces `spans`, finest first.
void plan_spans(const Coverage& coverage, std::vector<Span>& spans);

/// Columns: right (always level), up, and towards the light.
glm::dmat3 light_axes(glm::dvec3 to_light);

/// A box in the world, seen from the light.
struct Cascade {
    glm::dmat3 axes{1};
    glm::dvec3 center{0};
    glm::dvec3 half_size{1};

    /// Matrices for positions that are relative to `origin`.
    glm::mat4 view(glm::dvec3 origin) const;
    glm::mat4 projection() const;
    /// A point of the world in coordinates that run from -1 to 1, with z towards the light.
    glm::dvec3 in_box(glm::dvec3 point) const { return (point - center) * axes / half_size; }

    /// The height of a texel over its width.
    float aspect() const { return static_cast<float>(half_size.y / half_size.x); }
};

/// The box of `span` that is nearest to `target` and has a texel corner at `pivot`. A map that
/// moves only by whole texels does not shimmer (Valient 2008).
Cascade place_cascade(const Span& span, int resolution, const glm::dmat3& axes, glm::dvec3 pivot,
                      glm::dvec3 target);

} // namespace shadows
