// Lights the mist in a grid of cells that fills the camera's view (Wronski 2014).
#pragma once

#include "settings.hpp"
#include "wind.hpp"

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace weather {

class Mist {
public:
    explicit Mist(dio::Host host) : host_(host) {}

    /// Sets the inputs of mist.glsl. With an `extinction` of 0, it lets its textures go.
    void update(const Settings& settings, float extinction, const Wind& wind);
    void light() const;

private:
    dio::Host host_;
    glm::ivec3 size_{0};
    dio::gl::Texture cells_;
    dio::gl::Texture sums_;
    dio::Program light_ = host_.program("mist_light.comp", "DIO_IN_AIR");
    dio::Program sum_ = host_.program("mist_sum.comp");
};

} // namespace weather
