// The OpenGL state that every pass starts from; passes.h documents it.
#pragma once

#include <diorama/gl.hpp>
#include <glm/vec4.hpp>

namespace dio {

/// Units below this are the pass's own; the host assigns the rest to inputs.
inline constexpr GLuint first_host_texture_unit = 16;

/// What differs between passes. All else is set to one fixed state.
struct GlState {
    GLuint framebuffer = 0;
    GLuint vertex_array = 0;
    glm::ivec2 size{1};
    glm::ivec4 region{0, 0, 1, 1};
    bool depth_test = false; ///< Back faces are culled too.
    bool depth_write = false;
    bool depth_clamp = false;
    bool blend = false;
    bool tint = false; ///< Multiplies colours, and keeps the greatest alpha.
    bool clip = false;
    bool mirrored = false;
    GLenum polygon_mode = GL_FILL;
};

void apply(const GlState& state);

} // namespace dio
