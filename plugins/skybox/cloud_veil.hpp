// Draws the clouds that lie before what a view has drawn. They are marched at reduced size, as far
// as the depth buffer lets them, and laid over the picture with each pixel's own depth.
#pragma once

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace skybox {

class CloudVeil {
public:
    explicit CloudVeil(dio::Host host) : host_(host) {}

    /// In a transparent pass. `covers_sky` draws those before the sky too.
    void draw(const dio::View& view, glm::ivec2 size, bool covers_sky);

private:
    dio::Host host_;
    dio::Program march_ = host_.program("veil_march.frag");
    dio::Program blend_ = host_.program("veil.frag");
    glm::ivec2 size_{0};
    dio::gl::Texture light_;
    dio::gl::Texture reach_;
    dio::gl::Framebuffer framebuffer_ = dio::gl::make_framebuffer();
};

} // namespace skybox
