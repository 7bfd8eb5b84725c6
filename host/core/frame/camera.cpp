#include "camera.hpp"

#include <diorama/frame.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/matrix.hpp>

#include <algorithm>

namespace dio {
namespace {

constexpr glm::dvec4 keeps_everything{0, 0, 0, 1};

glm::vec4 unit_plane(glm::dvec4 plane) {
    const double length = glm::length(glm::dvec3(plane));
    return length > 0 ? plane / length : keeps_everything;
}

/// After Gribb and Hartmann (2001), with the sides drawn in to the view's region.
void find_frustum(dio_view& view, const glm::dmat4& view_projection) {
    const glm::dmat4 row = glm::transpose(view_projection);
    const glm::dvec2 size(view.width, view.height);
    const glm::dvec2 low = glm::dvec2(view.region[0], view.region[1]) / size * 2.0 - 1.0;
    const glm::dvec2 high = low + glm::dvec2(view.region[2], view.region[3]) / size * 2.0;
    const std::array planes{row[0] - low.x * row[3],
                            high.x * row[3] - row[0],
                            row[1] - low.y * row[3],
                            high.y * row[3] - row[1],
                            is_shadow(view.kind) ? keeps_everything : row[3] - row[2],
                            row[2]};
    for (size_t index = 0; index < planes.size(); ++index)
        store(unit_plane(planes[index]), view.frustum[index]);
}

} // namespace

Camera::Camera(const Section& table)
    : position(table.vector("position")), fov(table.number("fov")), near(table.number("near")),
      far(std::max(table.number("far"), 1.001 * near)), speed(table.number("speed")),
      fov_spans_shorter_side(table.flag("fov_side")), kind(table.integer("projection")),
      roll(table.number("roll")), extent(table["extent"].is_set ? table.number("extent") : 0) {
    face(table.vector("look_at"));
    if (table["focal"].is_set) focal = table.vector("focal");
    if (table["principal"].is_set) principal = table.vector("principal");
}

void Camera::face(glm::dvec3 point) {
    focus = glm::distance(point, position);
    if (focus > 0) forward = glm::normalize(point - position);
}

glm::dmat3 Camera::axes() const {
    return level_axes(-forward) *
           glm::dmat3(glm::rotate(glm::dmat4(1), glm::radians(roll), {0, 0, -1}));
}

glm::dvec4 Camera::intrinsics(glm::dvec2 size) const {
    if (kind == DIO_PANORAMA) return {size / glm::radians(glm::dvec2(360, 180)), size / 2.0};
    const double side = fov_spans_shorter_side ? std::min(size.x, size.y) : size.y;
    double length = side / 2 / std::tan(glm::radians(fov) / 2);
    if (kind == DIO_ORTHOGRAPHIC)
        length = extent > 0 ? size.y / extent : length / std::max(focus, near);
    return {focal.value_or(glm::dvec2(length)), principal.value_or(size / 2.0)};
}

double Camera::vertical_fov(glm::dvec2 size) const {
    const bool is_as_set =
        kind != DIO_PERSPECTIVE || (!focal && (!fov_spans_shorter_side || size.x >= size.y));
    return is_as_set ? fov : glm::degrees(2 * std::atan(size.y / 2 / intrinsics(size).y));
}

glm::dmat4 Camera::projection(glm::dvec2 size, glm::dvec2 shift) const {
    const glm::dvec4 lens = intrinsics(size);
    const glm::dvec2 scale =
        kind == DIO_PANORAMA ? glm::dvec2(1 / face_reach) : 2.0 * glm::dvec2(lens) / size;
    const glm::dvec2 middle =
        2.0 * (shift + glm::dvec2(lens.z / size.x - 0.5, 0.5 - lens.w / size.y));
    const double depth = 1 / (far - near);
    if (kind == DIO_ORTHOGRAPHIC)
        return {{scale.x, 0, 0, 0}, {0, scale.y, 0, 0}, {0, 0, depth, 0}, {middle, far * depth, 1}};
    return {{scale.x, 0, 0, 0},
            {0, scale.y, 0, 0},
            {-middle, near * depth, -1},
            {0, 0, far * near * depth, 0}};
}

glm::dmat4 Camera::view(glm::dvec3 origin, int face) const {
    glm::dvec3 back(0);
    back[(2 + face / 2) % 3] = face % 2 == 0 ? 1 : -1;
    return glm::translate(glm::dmat4(glm::transpose(axes() * level_axes(back))), origin - position);
}

glm::dvec3 Camera::origin(glm::dvec2 size) const {
    const double ahead = kind == DIO_ORTHOGRAPHIC ? focus - size.y / intrinsics(size).y : 0;
    return position + forward * std::max(ahead, 0.0);
}

dio_view make_view(const dio_view_request& request) {
    dio_view view{.size = sizeof view,
                  .kind = request.kind,
                  .width = request.width,
                  .height = request.height,
                  .lod_scale = request.lod_scale > 0 ? request.lod_scale : 1,
                  .omits = request.omits};

    const glm::ivec2 size(request.width, request.height);
    const glm::ivec2 corner(request.region[0], request.region[1]);
    const glm::ivec2 extent(request.region[2], request.region[3]);
    const glm::ivec2 low = glm::clamp(corner, glm::ivec2(0), size - 1);
    const glm::ivec2 high =
        extent == glm::ivec2(0) ? size : glm::clamp(corner + extent, low + 1, size);
    store(glm::ivec4(low, high - low), view.region);

    const glm::dmat4 matrix = to_mat4(request.view);
    const glm::dmat4 projection = to_mat4(request.projection);
    std::ranges::copy(request.view, view.view);
    std::ranges::copy(request.projection, view.projection);
    store(glm::mat4(projection * matrix), view.view_projection);
    store(glm::vec3(glm::inverse(matrix)[3]), view.eye);
    store(unit_plane(to_vec4(request.clip_plane)), view.clip_plane);
    find_frustum(view, projection * matrix);

    view.orthographic = projection[2][3] == 0;
    view.lod_pixels =
        static_cast<float>(std::abs(projection[1][1]) * view.height / 2) * view.lod_scale;
    return view;
}

} // namespace dio
