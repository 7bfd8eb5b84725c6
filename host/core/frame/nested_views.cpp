#include "nested_views.hpp"

#include "camera.hpp"
#include "core/base/expect.hpp"

namespace dio {

NestedViews::NestedViews() {
    glNamedFramebufferDrawBuffer(depth_framebuffer_, GL_NONE);
}

std::optional<Canvas> NestedViews::color_canvas(const dio_view_request& request, uint32_t level,
                                                ViewLimits limits) {
    // Views are drawn depth first. Were nested ones to spend it all, one corridor of mirrors would
    // leave nothing for a mirror in plain sight.
    const bool is_nested = level > 1;
    if (level > limits.depth || views_drawn_ >= limits.budget ||
        (is_nested && nested_views_drawn_ >= limits.budget / 2))
        return std::nullopt;
    ++views_drawn_;
    if (is_nested) ++nested_views_drawn_;

    Canvas canvas =
        shaded_canvas(make_view(request), targets_.get({request.width, request.height}, level));
    canvas.level = level;
    return canvas;
}

Canvas NestedViews::depth_canvas(const dio_view_request& request) {
    expect(glIsTexture(request.depth_texture) == GL_TRUE, "a depth view needs a depth_texture");
    GLint type = 0;
    glGetTextureParameteriv(request.depth_texture, GL_TEXTURE_TARGET, &type);
    if (type == GL_TEXTURE_2D)
        glNamedFramebufferTexture(depth_framebuffer_, GL_DEPTH_ATTACHMENT, request.depth_texture,
                                  0);
    else
        glNamedFramebufferTextureLayer(depth_framebuffer_, GL_DEPTH_ATTACHMENT,
                                       request.depth_texture, 0, request.depth_layer);
    expect(glCheckNamedFramebufferStatus(depth_framebuffer_, GL_DRAW_FRAMEBUFFER) ==
               GL_FRAMEBUFFER_COMPLETE,
           "a depth view's depth_texture must have a depth format, and its depth_layer exist");
    return {.view = make_view(request), .only_framebuffer = depth_framebuffer_};
}

void NestedViews::release_depth_texture() {
    glNamedFramebufferTexture(depth_framebuffer_, GL_DEPTH_ATTACHMENT, 0, 0);
}

void NestedViews::end_frame() {
    views_drawn_ = nested_views_drawn_ = 0;
    targets_.end_frame();
}

} // namespace dio
