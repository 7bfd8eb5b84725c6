// The textures that a fully shaded view is drawn into.
#pragma once

#include "core/gpu/render_target.hpp"

#include <list>

namespace dio {

inline constexpr GLenum hdr_format = GL_RGBA16F;

struct ViewTarget {
    ViewTarget() = default;
    explicit ViewTarget(glm::ivec2 size, bool with_motion = false);

    /// Makes room for `ids`, and lets the surface stage write `surfaces` too.
    void keep_surfaces();
    /// What a program does not write would be undefined, so these are drawn into only on demand.
    void draw_extras(bool with_motion, bool with_ids);

    RenderTarget color;
    gl::Texture depth;
    gl::Texture surfaces; ///< What the opaque stage stores, to be lit.
    gl::Texture motion;   ///< See host/output/motion.glsl. It may be 0.
    gl::Texture ids;      ///< The entry and its object. It may be 0.
    std::pair<bool, bool> extras{};
    gl::Framebuffer opaque_framebuffer; ///< `surfaces` and `depth`.
    gl::Framebuffer lit_framebuffer;    ///< `color` and `depth`.

    /// For passes that read what they draw over; made when first needed.
    RenderTarget color_copy;
    gl::Texture depth_copy;
};

/// The data layers.
struct DataTarget {
    DataTarget() = default;
    DataTarget(glm::ivec2 size, GLuint depth);

    void draw_only(bool with_motion, bool with_looks) const;

    glm::ivec2 size{0};
    GLuint depth = 0;   ///< Not its own.
    gl::Texture normal; ///< Floats; zero for the sky.
    gl::Texture id;     ///< The entry, from 1; the surface's object, category and copy.
    gl::Texture motion; ///< Floats: from where a point is to where it was.
    gl::Texture albedo;
    gl::Framebuffer framebuffer;
};

/// Targets for the views that plugins ask for. Views at one level of nesting are drawn and used
/// one after the other, so those of a size share a target.
class ViewTargetPool {
public:
    ViewTarget& get(glm::ivec2 size, uint32_t level);
    /// Frees the targets that have not been used for a while.
    void end_frame();
    void clear() { slots_.clear(); }

private:
    struct Slot {
        ViewTarget target;
        uint32_t level;
        int idle_frames;
    };

    std::list<Slot> slots_;
};

} // namespace dio
