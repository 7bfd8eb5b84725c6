// The canvases of the views that plugins ask for, and the budget that limits them.
#pragma once

#include "canvas.hpp"

#include <optional>

namespace dio {

struct ViewLimits {
    uint32_t depth = 0;
    int budget = 0;
};

class NestedViews {
public:
    /// Nothing beyond the limits. `level` is 1 for a view that the main view asks for.
    std::optional<Canvas> color_canvas(const dio_view_request& request, uint32_t level,
                                       ViewLimits limits);
    /// Throws if the request's texture is of no use.
    Canvas shadow_canvas(const dio_view_request& request);
    Canvas gathering_canvas(const dio_view_request& request);
    /// Lets go of the texture of the last shadow canvas, which its plugin may delete.
    void release_texture();

    /// Renews the budget.
    void end_frame();
    void forget_targets() { targets_.clear(); }

private:
    gl::Framebuffer borrowing_ = gl::make_framebuffer();
    gl::Framebuffer empty_ = gl::make_framebuffer();
    ViewTargetPool targets_;
    int views_drawn_ = 0;
    int nested_views_drawn_ = 0;
};

} // namespace dio
