// The frame and its views, in GLM's types.
#pragma once

#include "frame.h"
#include "geometry.hpp"

#include <glm/common.hpp>

#include <cstring>

namespace dio {

inline glm::vec3 to_vec3(const float* v) {
    return {v[0], v[1], v[2]};
}
inline glm::vec4 to_vec4(const float* v) {
    return {v[0], v[1], v[2], v[3]};
}
inline glm::mat4 to_mat4(const float* m) {
    return {to_vec4(m), to_vec4(m + 4), to_vec4(m + 8), to_vec4(m + 12)};
}

/// Copies a GLM vector or matrix to the ABI's array of the same numbers.
template <class T>
void store(const T& from, typename T::value_type* to) {
    std::memcpy(to, &from, sizeof from);
}

/// See dio_view. Positions are relative to the frame's origin.
class View {
public:
    explicit View(const dio_view& view) : view_(&view) {}

    /// The plain fields: `view->kind`, `view->lod_scale`.
    const dio_view* operator->() const { return view_; }

    glm::ivec2 size() const { return {view_->width, view_->height}; }
    glm::vec3 eye() const { return to_vec3(view_->eye); }
    glm::vec3 forward() const {
        return -glm::vec3(view_->view[2], view_->view[6], view_->view[10]);
    }
    glm::mat4 matrix() const { return to_mat4(view_->view); }
    glm::mat4 projection() const { return to_mat4(view_->projection); }
    glm::mat4 view_projection() const { return to_mat4(view_->view_projection); }
    /// Metres to the far plane of a perspective view.
    float far_distance() const { return view_->projection[14] / view_->projection[10]; }
    /// The target's pixels that a metre covers at a distance of one metre.
    float focal_length() const {
        return 0.5f * static_cast<float>(view_->height) * glm::abs(view_->projection[5]);
    }

    /// False only if all of the sphere is outside the frustum or clipped away.
    bool sees_sphere(glm::vec3 center, float radius) const {
        return reaches_every_plane(center, [radius](glm::vec3) { return radius; });
    }

    /// The same for an axis-aligned box.
    bool sees_box(glm::vec3 low, glm::vec3 high) const {
        const glm::vec3 half = (high - low) * 0.5f;
        return reaches_every_plane(
            low + half, [half](glm::vec3 normal) { return glm::dot(glm::abs(normal), half); });
    }

    /// The pixels of detail that a metre deserves at `distance` from the eye.
    float pixels_per_metre(float distance) const {
        constexpr float nearest = 0.01f;
        return view_->lod_pixels / (view_->orthographic ? 1.0f : glm::max(distance, nearest));
    }

private:
    template <class Reach>
    bool reaches_every_plane(glm::vec3 center, Reach reach) const {
        const auto reaches = [&](const float* plane) {
            const glm::vec3 normal = to_vec3(plane);
            return glm::dot(normal, center) + plane[3] + reach(normal) >= 0;
        };
        for (const auto& plane : view_->frustum)
            if (!reaches(plane)) return false;
        return reaches(view_->clip_plane);
    }

    const dio_view* view_;
};

/// See dio_frame.
class Frame {
public:
    explicit Frame(const dio_frame& frame) : frame_(&frame) {}

    /// The plain fields: `frame->time`, `frame->sun->daylight`.
    const dio_frame* operator->() const { return frame_; }

    View view() const { return View(*frame_->view); }
    glm::dvec3 origin() const { return {frame_->origin[0], frame_->origin[1], frame_->origin[2]}; }
    /// A point in the world, as views and shaders want it.
    glm::vec3 relative(glm::dvec3 world) const { return world - origin(); }

    /// Which way to spend detail that surrounds the camera: ahead, or in a panorama nowhere.
    glm::vec3 heading() const {
        return frame_->projection == DIO_PANORAMA ? glm::vec3(0) : view().forward();
    }

    template <class T>
    T by_quality(T low, T medium, T high, T ultra) const {
        switch (frame_->quality) {
        case DIO_QUALITY_LOW: return low;
        case DIO_QUALITY_MEDIUM: return medium;
        case DIO_QUALITY_HIGH: return high;
        default: return ultra;
        }
    }

private:
    const dio_frame* frame_;
};

} // namespace dio
