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

void ViewTarget::keep_surfaces() {
    if (ids != 0) return;
    ids = make_attachment(color.size, GL_RG32UI);
    for (const GLuint framebuffer : {GLuint{opaque_framebuffer}, GLuint{lit_framebuffer}})
        glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT2, ids, 0);
    glNamedFramebufferTexture(lit_framebuffer, GL_COLOR_ATTACHMENT3, surfaces, 0);
}

void ViewTarget::draw_extras(bool with_motion, bool with_ids) {
    const std::pair wanted(with_motion && motion != 0, with_ids && ids != 0);
    if (std::exchange(extras, wanted) == wanted) return;
    const GLenum attachments[] = {GL_COLOR_ATTACHMENT0,
                                  wanted.first ? GLenum{GL_COLOR_ATTACHMENT1} : GLenum{GL_NONE},
                                  GL_COLOR_ATTACHMENT2, GL_COLOR_ATTACHMENT3};
    const int count = wanted.second ? 4 : wanted.first ? 2 : 1;
    glNamedFramebufferDrawBuffers(opaque_framebuffer, std::min(count, 3), attachments);
    glNamedFramebufferDrawBuffers(lit_framebuffer, count, attachments);
}

DataTarget::DataTarget(glm::ivec2 size, GLuint depth)
    : size(size), depth(depth), normal(make_attachment(size, GL_RGBA32F)),
      id(make_attachment(size, GL_RGBA32UI)), motion(make_attachment(size, GL_RGBA32F)),
      albedo(make_attachment(size, hdr_format)),
      framebuffer(make_framebuffer({normal, id, motion, albedo}, depth)) {}

void DataTarget::draw_only(bool with_motion, bool with_looks) const {
    const auto pick = [](GLenum index, bool is_on) {
        return is_on ? GL_COLOR_ATTACHMENT0 + index : GL_NONE;
    };
    const GLenum attachments[] = {pick(0, with_looks), pick(1, true), pick(2, with_motion),
                                  pick(3, with_looks)};
    glNamedFramebufferDrawBuffers(framebuffer, 4, attachments);
}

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
