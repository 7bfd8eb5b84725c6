// The glow round bright things: a pyramid filtered down and up again (Bjørge 2015).
#pragma once

#include <diorama/host.hpp>

#include <vector>

namespace post {

class Bloom {
public:
    explicit Bloom(dio::Host host) : host_(host) {}

    /// Blurs the highlights of the picture drawn so far. Returns a texture that lasts until the
    /// next call.
    uint32_t draw(glm::ivec2 picture_size);

private:
    struct Level {
        dio::Target shrunk; ///< The highlights at this size.
        dio::Target spread; ///< The same, mixed with all smaller levels.
    };

    void resize(glm::ivec2 picture_size);

    dio::Host host_;
    dio::Program extract_ = host_.program("bloom_extract.frag");
    dio::Program shrink_ = host_.program("bloom_shrink.frag");
    dio::Program spread_ = host_.program("bloom_spread.frag");
    glm::ivec2 picture_size_{0};
    std::vector<Level> levels_;
};

} // namespace post
