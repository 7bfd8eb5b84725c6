#include "nested_views.hpp"

#include "camera.hpp"
#include "core/base/expect.hpp"

namespace dio {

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

Canvas NestedViews::shadow_canvas(const dio_view_request& request) {
    expect(glIsTexture(request.depth_texture) == GL_TRUE, "a depth view needs a depth_texture");
    const bool is_glass = request.kind == DIO_VIEW_GLASS;
    const GLenum point = is_glass ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_ATTACHMENT;
    GLint type = 0;
    glGetTextureParameteriv(request.depth_texture, GL_TEXTURE_TARGET, &type);
    if (type == GL_TEXTURE_2D)
        glNamedFramebufferTexture(borrowing_, point, request.depth_texture, 0);
    else
        glNamedFramebufferTextureLayer(borrowing_, point, request.depth_texture, 0,
                                       request.depth_layer);
    expect(glCheckNamedFramebufferStatus(borrowing_, GL_DRAW_FRAMEBUFFER) ==
               GL_FRAMEBUFFER_COMPLETE,
           "a depth view's depth_texture must have a depth format, and its depth_layer exist");
    return {.view = make_view(request),
            .only_framebuffer = borrowing_,
            .only_output = is_glass ? "glass.glsl" : "depth.glsl"};
}

Canvas NestedViews::gathering_canvas(const dio_view_request& request) {
    expect(glIsBuffer(request.output_buffer) == GL_TRUE, "an output needs an output_buffer");
    glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, request.output_buffer);
    glNamedFramebufferParameteri(empty_, GL_FRAMEBUFFER_DEFAULT_WIDTH, request.width);
    glNamedFramebufferParameteri(empty_, GL_FRAMEBUFFER_DEFAULT_HEIGHT, request.height);
    return {.view = make_view(request), .only_framebuffer = empty_, .only_output = request.output};
}

void NestedViews::release_texture() {
    for (const GLenum point : {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT})
        glNamedFramebufferTexture(borrowing_, point, 0, 0);
}

void NestedViews::end_frame() {
    views_drawn_ = nested_views_drawn_ = 0;
    targets_.end_frame();
}

} // namespace dio
