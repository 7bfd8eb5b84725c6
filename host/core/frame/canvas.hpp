// A view together with what it is drawn into.
#pragma once

#include "core/gpu/gl_state.hpp"
#include "core/shaders/programs.hpp"
#include "view_target.hpp"

#include <diorama/passes.h>

namespace dio {

struct Canvas {
    dio_view view{};
    uint32_t level = 0; ///< Of a colour view: one more than the view that asked.
    /// Null for a depth view.
    ViewTarget* target = nullptr;
    /// The colour so far, and a second target to copy it to or, after the transparent stage, to
    /// swap it with.
    RenderTarget* picture = nullptr;
    RenderTarget* spare = nullptr;
    /// In the resolve stage, the colour that is read, which may be smaller than `picture`.
    const RenderTarget* source = nullptr;

    uint32_t draws = 0;
    bool has_motion = false;
    bool is_temporal = false;

    /// In a view that is not shaded: where every stage draws, and with what; see Variant.
    GLuint only_framebuffer = 0;
    std::string_view only_output = "data.glsl";
    /// The instance that asked for the view, unless it wants to be in it.
    const dio_host* excluded = nullptr;

    bool is_shaded() const { return only_framebuffer == 0; }

    /// What passes.h promises to a pass of this stage. 0 stands for the other callbacks.
    GlState state(dio_stage stage, GLenum polygon_mode) const;
    Variant variant(dio_stage stage) const;

    /// Copies of the view's region, for a pass to read while it draws.
    GLuint copy_color();
    GLuint copy_depth();
};

/// A canvas on a target's own textures.
Canvas shaded_canvas(const dio_view& view, ViewTarget& target);

} // namespace dio
