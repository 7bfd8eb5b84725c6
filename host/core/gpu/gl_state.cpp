#include "gl_state.hpp"

namespace dio {
namespace {

void set_enabled(GLenum capability, bool enabled) {
    (enabled ? glEnable : glDisable)(capability);
}

void reset_capabilities() {
    for (const GLenum capability :
         {GL_STENCIL_TEST, GL_POLYGON_OFFSET_FILL, GL_POLYGON_OFFSET_LINE, GL_POLYGON_OFFSET_POINT,
          GL_RASTERIZER_DISCARD, GL_PRIMITIVE_RESTART, GL_PRIMITIVE_RESTART_FIXED_INDEX,
          GL_FRAMEBUFFER_SRGB, GL_COLOR_LOGIC_OP, GL_DITHER, GL_LINE_SMOOTH, GL_POLYGON_SMOOTH})
        glDisable(capability);
    constexpr GLenum clip_distances = 8;
    for (GLenum index = 1; index < clip_distances; ++index)
        glDisable(GL_CLIP_DISTANCE0 + index);
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glEnable(GL_PROGRAM_POINT_SIZE);
}

void reset_functions() {
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    glDepthRange(0, 1);
    glDepthFunc(GL_GEQUAL);
    glCullFace(GL_BACK);
    glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    glBlendColor(0, 0, 0, 0);
    glClearColor(0, 0, 0, 0);
    glClearDepth(1);
    glClearStencil(0);
    glStencilFunc(GL_ALWAYS, 0, ~0U);
    glStencilOp(GL_KEEP, GL_KEEP, GL_KEEP);
    glStencilMask(~0U);
    glPolygonOffset(0, 0);
    glLineWidth(1);
    glProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    glPatchParameteri(GL_PATCH_VERTICES, 3);
}

void reset_bindings() {
    glUseProgram(0);
    glActiveTexture(GL_TEXTURE0);
    glBindSamplers(0, 2 * first_host_texture_unit, nullptr);
    for (const GLenum target : {GL_PIXEL_PACK_BUFFER, GL_PIXEL_UNPACK_BUFFER, GL_QUERY_BUFFER,
                                GL_DRAW_INDIRECT_BUFFER, GL_DISPATCH_INDIRECT_BUFFER})
        glBindBuffer(target, 0);
}

void reset_pixel_storage() {
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (const GLenum name :
         {GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SWAP_BYTES,
          GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SWAP_BYTES,
          GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_IMAGES})
        glPixelStorei(name, 0);
}

} // namespace

void apply(const GlState& state) {
    reset_capabilities();
    reset_functions();
    reset_bindings();
    reset_pixel_storage();

    glBindFramebuffer(GL_FRAMEBUFFER, state.framebuffer);
    glBindVertexArray(state.vertex_array);
    glViewport(0, 0, state.size.x, state.size.y);
    glScissor(state.region.x, state.region.y, state.region.z, state.region.w);
    set_enabled(GL_SCISSOR_TEST, state.region != glm::ivec4(0, 0, state.size));
    set_enabled(GL_DEPTH_TEST, state.depth_test);
    set_enabled(GL_CULL_FACE, state.depth_test);
    set_enabled(GL_DEPTH_CLAMP, state.depth_clamp);
    set_enabled(GL_BLEND, state.blend || state.tint);
    glBlendEquationSeparate(GL_FUNC_ADD, state.tint ? GL_MAX : GL_FUNC_ADD);
    glBlendFunc(state.tint ? GL_ZERO : GL_ONE, state.tint ? GL_SRC_COLOR : GL_ONE_MINUS_SRC_ALPHA);
    set_enabled(GL_CLIP_DISTANCE0, state.clip);
    glDepthMask(state.depth_write ? GL_TRUE : GL_FALSE);
    glFrontFace(state.mirrored ? GL_CW : GL_CCW);
    glPolygonMode(GL_FRONT_AND_BACK, state.polygon_mode);
}

} // namespace dio
