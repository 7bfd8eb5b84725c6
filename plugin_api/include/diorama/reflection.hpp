// Planar reflections, for a surface pass. <diorama/reflection.glsl> looks the result up:
//
//     const dio::ScreenBounds bounds = dio::screen_bounds(view, corners);
//     if (bounds.empty()) return;
//     dio::draw_reflection(host, view, {.plane = plane, .bounds = bounds});
//     program.use();
#pragma once

#include "host.hpp"

#include <glm/matrix.hpp>

#include <array>

namespace dio {

/// The plane through a point, which keeps the side that the unit `normal` points to.
inline glm::vec4 plane_through(glm::vec3 point, glm::vec3 normal) {
    return {normal, -glm::dot(normal, point)};
}

/// Takes each point to its mirror image in a unit plane.
inline glm::mat4 reflection_matrix(glm::vec4 plane) {
    return glm::mat4(1) - 2.0f * glm::outerProduct(glm::vec4(glm::vec3(plane), 0), plane);
}

/// A rectangle in a view's picture, from 0 to 1 and from the bottom left. It starts empty.
struct ScreenBounds {
    glm::vec2 low{1};
    glm::vec2 high{0};

    bool empty() const { return low.x >= high.x || low.y >= high.y; }
    void include(const ScreenBounds& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }
};

/// The part of its picture that a view draws.
inline ScreenBounds screen_bounds(const View& view) {
    const glm::vec2 low(view->region[0], view->region[1]);
    const glm::vec2 extent(view->region[2], view->region[3]);
    return {low / glm::vec2(view.size()), (low + extent) / glm::vec2(view.size())};
}

/// The corners of a flat, convex shape, in order round it.
using Quad = std::array<glm::vec3, 4>;

namespace detail {

/// A convex polygon of homogeneous points, which planes cut (Sutherland and Hodgman 1974).
struct Polygon {
    std::array<glm::dvec4, 12> points{};
    size_t count = 0;

    void add(glm::dvec4 point) {
        if (count < points.size()) points[count++] = point;
    }

    Polygon clipped(glm::dvec4 plane) const {
        Polygon kept;
        for (size_t index = 0; index < count; ++index) {
            const glm::dvec4 from = points[index];
            const glm::dvec4 to = points[(index + 1) % count];
            const double from_side = glm::dot(plane, from);
            const double to_side = glm::dot(plane, to);
            if (from_side >= 0) kept.add(from);
            if ((from_side >= 0) != (to_side >= 0))
                kept.add(glm::mix(from, to, from_side / (from_side - to_side)));
        }
        return kept;
    }
};

} // namespace detail

/// Where a quad shows in a view, however near or far it is.
inline ScreenBounds screen_bounds(const View& view, const Quad& quad) {
    detail::Polygon polygon;
    for (const glm::vec3 corner : quad)
        polygon.add({corner, 1});
    polygon = polygon.clipped(to_vec4(view->clip_plane));

    const glm::dmat4 to_clip = view.view_projection();
    for (glm::dvec4& point : polygon.points)
        point = to_clip * point;
    const ScreenBounds drawn = screen_bounds(view);
    const glm::vec2 low = drawn.low * 2.0f - 1.0f;
    const glm::vec2 high = drawn.high * 2.0f - 1.0f;
    polygon = polygon.clipped({1, 0, 0, -low.x}).clipped({-1, 0, 0, high.x});
    polygon = polygon.clipped({0, 1, 0, -low.y}).clipped({0, -1, 0, high.y});

    ScreenBounds bounds;
    for (const glm::dvec4 point : std::span(polygon.points).first(polygon.count)) {
        if (point.w <= 0) return drawn; // The quad passes through the eye.
        const glm::vec2 uv = glm::dvec2(point) / point.w * 0.5 + 0.5;
        bounds.include({uv, uv});
    }
    return bounds;
}

struct Reflection {
    glm::vec4 plane{0, 1, 0, 0}; ///< A unit plane that faces the eye.
    ScreenBounds bounds;         ///< Where the surface shows.
    float margin = 0;     ///< How far beyond `bounds` it is looked up, in heights of the picture.
    float resolution = 1; ///< Its size, where the asking view's is 1.
    float detail = 1;     ///< Its `lod_scale`, likewise.
};

/// The view in which each point's mirror image lands where `view` sees it in the plane.
inline dio_view_request reflection_request(const View& view, const Reflection& reflection) {
    const glm::vec2 whole = view.size();
    const glm::vec2 size = glm::max(glm::round(whole * reflection.resolution), 1.0f);
    // One pixel more, for the bilinear filter.
    const glm::vec2 margin(reflection.margin * size.y + 1);
    const glm::ivec2 low = glm::max(glm::floor(reflection.bounds.low * size - margin), 0.0f);
    const glm::ivec2 high = glm::min(glm::ceil(reflection.bounds.high * size + margin), size);

    dio_view_request request{};
    request.kind = DIO_VIEW_COLOR;
    request.width = static_cast<int32_t>(size.x);
    request.height = static_cast<int32_t>(size.y);
    store(glm::ivec4(low, high - low), request.region);
    store(view.matrix() * reflection_matrix(reflection.plane), request.view);
    store(view.projection(), request.projection);
    store(reflection.plane, request.clip_plane);
    request.lod_scale = view->lod_scale * reflection.detail;
    return request;
}

/// What a pass that calls draw_reflection() `writes`.
inline constexpr const char* reflection_textures =
    "self_dio_reflection_color self_dio_reflection_depth";

/// Draws a reflection, if the host's limits allow and `bounds` is not empty, and sets the inputs
/// of <diorama/reflection.glsl>. Passes run inside this call, so set other inputs after it.
inline void draw_reflection(Host host, const View& view, const Reflection& reflection) {
    const dio_view_request request = reflection_request(view, reflection);
    const auto result = reflection.bounds.empty() ? std::nullopt : host.draw_view(request);
    const glm::vec2 size(request.width, request.height);
    const glm::vec2 low(request.region[0], request.region[1]);
    const glm::vec2 high = low + glm::vec2(request.region[2], request.region[3]);
    host.set("self_dio_has_reflection", result.has_value());
    host.set("self_dio_reflection_window", glm::vec4((low + 0.5f) / size, (high - 0.5f) / size));
    host.set_texture("self_dio_reflection_color", result ? result->color_texture : 0);
    host.set_texture("self_dio_reflection_depth", result ? result->depth_texture : 0);
}

} // namespace dio
