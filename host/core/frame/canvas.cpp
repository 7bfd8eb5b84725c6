#include "canvas.hpp"

#include "camera.hpp"
#include "core/runtime/stages.hpp"

#include <diorama/frame.hpp>
#include <glm/matrix.hpp>

namespace dio {
namespace {

GLuint copy_region(GLuint from, GLuint to, const dio_view& view) {
    const auto [x, y, width, height] = view.region;
    glCopyImageSubData(from, GL_TEXTURE_2D, 0, x, y, 0, to, GL_TEXTURE_2D, 0, x, y, 0, width,
                       height, 1);
    return to;
}

bool is_mirrored(const dio_view& view) {
    const double handedness = glm::determinant(glm::dmat3(to_mat4(view.view)));
    return handedness * view.projection[0] * view.projection[5] < 0;
}

} // namespace

GlState Canvas::state(dio_stage stage, GLenum polygon_mode) const {
    const Stage& traits = stage_of(stage);
    const bool is_geometry = traits.has(Stage::geometry);
    const bool blends = traits.has(Stage::blends) && is_shaded();

    GLuint framebuffer = only_framebuffer;
    if (is_shaded() && traits.has(Stage::whole_picture))
        framebuffer = picture->framebuffer;
    else if (is_shaded())
        framebuffer =
            traits.has(Stage::deferred) ? target->opaque_framebuffer : target->lit_framebuffer;

    return {.framebuffer = framebuffer,
            .size = {view.width, view.height},
            .region = {view.region[0], view.region[1], view.region[2], view.region[3]},
            .depth_test = traits.has(Stage::in_views),
            .depth_write = is_geometry && !blends,
            .depth_clamp = is_shadow(view.kind),
            .blend = blends,
            .tint = view.kind == DIO_VIEW_GLASS,
            .clip = is_geometry &&
                    (view.clip_plane[0] != 0 || view.clip_plane[1] != 0 || view.clip_plane[2] != 0),
            .mirrored = is_mirrored(view),
            .polygon_mode = is_geometry && target != nullptr ? polygon_mode : GL_FILL};
}

Variant Canvas::variant(dio_stage stage) const {
    if (!is_shaded()) return {view.kind, only_output, has_motion};
    const Stage& traits = stage_of(stage);
    const bool moves = has_motion && traits.has(Stage::geometry);
    const char* output = traits.has(Stage::deferred) ? "deferred.glsl" : "forward.glsl";
    if (moves && traits.has(Stage::blends)) output = "blended.glsl";
    return {view.kind, output, moves, is_temporal && traits.has(Stage::in_views)};
}

GLuint Canvas::copy_color() {
    return copy_region(picture->texture, spare->fit(picture->size, picture->format).texture, view);
}

GLuint Canvas::copy_depth() {
    if (target->depth_copy == 0)
        target->depth_copy = make_attachment(target->color.size, GL_DEPTH_COMPONENT32F);
    return copy_region(target->depth, target->depth_copy, view);
}

Canvas shaded_canvas(const dio_view& view, ViewTarget& target) {
    return {.view = view, .target = &target, .picture = &target.color, .spare = &target.color_copy};
}

} // namespace dio
