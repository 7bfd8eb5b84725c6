#include "cloud_veil.hpp"

namespace skybox {

void CloudVeil::draw(const dio::View& view, glm::ivec2 size, bool covers_sky) {
    if (std::exchange(size_, size) != size) {
        light_ = dio::gl::make_texture({.format = GL_RGBA16F, .size = size});
        reach_ = dio::gl::make_texture({.format = GL_RG32F, .size = size});
        constexpr std::array<GLenum, 2> attachments{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1};
        glNamedFramebufferTexture(framebuffer_, attachments[0], light_, 0);
        glNamedFramebufferTexture(framebuffer_, attachments[1], reach_, 0);
        glNamedFramebufferDrawBuffers(framebuffer_, attachments.size(), attachments.data());
    }
    host_.set("self_covers_sky", covers_sky);
    host_.set("self_veil_size", glm::vec2(size));

    march_.use();
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glViewport(0, 0, size.x, size.y);
    glScissor(0, 0, size.x, size.y);
    constexpr std::array<GLenum, 4> unwanted{GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE,
                                             GL_CLIP_DISTANCE0};
    for (const GLenum capability : unwanted)
        glDisable(capability);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDrawArrays(GL_TRIANGLES, 0, 3);

    glBindFramebuffer(GL_FRAMEBUFFER, view->framebuffer);
    glViewport(0, 0, view->width, view->height);
    glScissor(view->region[0], view->region[1], view->region[2], view->region[3]);
    glEnable(GL_BLEND);
    host_.set_texture("self_veil_light", light_);
    host_.set_texture("self_veil_reach", reach_);
    blend_.use();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace skybox
