// A map round the camera of where bodies lie on the ground, so that no blade grows through them.
#pragma once

#include <diorama/bodies.hpp>
#include <diorama/gl.hpp>
#include <diorama/grid.hpp>
#include <diorama/host.hpp>

namespace grass {

class Clearings {
public:
    explicit Clearings(dio::Host host);

    /// Sets the inputs of cull.comp. `height` is that of the grass.
    void update(float height);

private:
    void clear_under(const dio::Body& body, const dio::Ground& ground, float height);

    dio::Host host_;
    std::vector<dio::Body> bodies_;
    glm::dvec2 corner_{0};
    uint64_t digest_ = 0;
    dio::Grid<uint8_t> map_;
    dio::gl::Texture texture_;
};

} // namespace grass
