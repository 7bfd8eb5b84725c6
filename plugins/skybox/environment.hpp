// Draws the maps of shaders/skybox/environment.glsl: the sky as surfaces mirror it.
#pragma once

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace skybox {

class Environment {
public:
    explicit Environment(dio::Host host) : host_(host) {}

    /// The side of the sharpest map, which is a power of two. True if the maps were made anew.
    bool resize(int side);
    int side() const { return side_; }

    /// Each texel of a rough map is the mean of `taps` looks at the sky.
    void draw(int taps) const;

private:
    dio::Host host_;
    dio::Program capture_ = host_.program("capture.frag");
    dio::Program prefilter_ = host_.program("prefilter.vert prefilter.frag");
    int side_ = 0;
    dio::gl::Texture captured_;
    dio::gl::Framebuffer framebuffer_ = dio::gl::make_framebuffer();
    dio::Target maps_;
};

} // namespace skybox
