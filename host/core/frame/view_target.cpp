#include "view_target.hpp"

namespace dio {

ViewTarget::ViewTarget(glm::ivec2 size, bool with_motion)
    : color(size, hdr_format), depth(make_attachment(size, GL_DEPTH_COMPONENT32F)),
      surfaces(make_attachment(size, GL_RGBA32UI)),
      opaque_framebuffer(make_framebuffer({surfaces}, depth)),
      lit_framebuffer(make_framebuffer({color.texture}, depth)) {
    if (!with_motion) return;
    motion = make_attachment(size, hdr_format);
    for (const GLuint framebuffer : {GLuint{opaque_framebuffer}, GLuint{lit_framebuffer}})
        glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT1, motion, 0);
}

void ViewTarget::draw_motion(bool enabled) {
    if (motion == 0 || std::exchange(draws_motion, enabled) == enabled) return;
    constexpr GLenum attachments[] = {GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
    for (const GLuint framebuffer : {GLuint{opaque_framebuffer}, GLuint{lit_framebuffer}})
        glNamedFramebufferDrawBuffers(framebuffer, enabled ? 2 : 1, attachments);
}

DataTarget::DataTarget(glm::ivec2 size, GLuint depth)
    : depth(depth), normal(make_attachment(size, GL_RGBA32F)), id(make_attachment(size, GL_RG32UI)),
      motion(make_attachment(size, GL_RGBA32F)),
      framebuffer(make_framebuffer({normal, id, motion}, depth)) {}

ViewTarget& ViewTargetPool::get(glm::ivec2 size, uint32_t level) {
    for (Slot& slot : slots_) {
        if (slot.level != level || slot.target.color.size != size) continue;
        slot.idle_frames = 0;
        return slot.target;
    }
    slots_.push_back({ViewTarget(size), level, 0});
    return slots_.back().target;
}

void ViewTargetPool::end_frame() {
    // Soon when there are many, as while the size of a view is being animated.
    const int patience = slots_.size() > 8 ? 1 : 120;
    slots_.remove_if([patience](Slot& slot) { return slot.idle_frames++ >= patience; });
}

} // namespace dio
