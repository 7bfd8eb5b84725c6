// The height of the land or water round the camera, from their services. A depth view has no water
// in it, and its land is too coarse for a splash to sit on.
#pragma once

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

#include <array>

namespace weather {

class FloorMap {
public:
    explicit FloorMap(dio::Host host) : host_(host) {}

    /// Samples the map, and sets its inputs of particle.glsl.
    void update();

private:
    static constexpr int side = 48; // Texels, a metre apart.

    dio::Host host_;
    std::array<float, size_t{side} * side> heights_{};
    dio::gl::Texture texture_ =
        dio::gl::make_texture({.format = GL_R32F, .size = glm::ivec2(side)});
};

} // namespace weather
