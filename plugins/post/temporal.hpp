// Temporal anti-aliasing and upscaling: makes the picture from this frame and those before it.
#pragma once

#include <diorama/gl.h>
#include <diorama/host.hpp>

namespace post {

class Temporal {
public:
    static constexpr dio_history guide{.name = "guide", .format = GL_RGBA32UI};
    static constexpr dio_history sum{.name = "sum", .warm_up = 8};

    explicit Temporal(dio::Host host) : host_(host) {}

    void enable(bool enabled);

    /// In the resolve stage.
    void draw(glm::ivec2 picture_size);

private:
    dio::Host host_;
    dio::Target encoded_;
    dio::Target samples_;
    dio::Program encode_ = host_.program("temporal_encode.frag");
    dio::Program soften_ = host_.program("temporal_soften.frag");
    dio::Program guide_ = host_.program("temporal_guide.frag");
    dio::Program sum_ = host_.program("temporal_sum.frag");
    dio::Program show_ = host_.program("temporal_show.frag");
};

} // namespace post
