// The textures that a fully shaded view is drawn into.
#pragma once

#include "core/gpu/render_target.hpp"

#include <list>

namespace dio {

inline constexpr GLenum hdr_format = GL_RGBA16F;

struct ViewTarget {
    ViewTarget() = default;
    explicit ViewTarget(glm::ivec2 size);

    RenderTarget color;
    gl::Texture depth;
    gl::Texture surfaces;               ///< What the opaque stage stores, to be lit.
    gl::Framebuffer opaque_framebuffer; ///< `surfaces` and `depth`.
    gl::Framebuffer lit_framebuffer;    ///< `color` and `depth`.

    /// For passes that read what they draw over; made when first needed.
    RenderTarget color_copy;
    gl::Texture depth_copy;
};

/// The depth, normal and id layers.
struct DataTarget {
    DataTarget() = default;
    DataTarget(glm::ivec2 size, GLuint depth);

    GLuint depth = 0;   ///< Not its own.
    gl::Texture normal; ///< Floats; zero for the sky.
    gl::Texture id;     ///< Two uints: the entry, from 1, and the plugin's object.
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
