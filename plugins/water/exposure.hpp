// Where water shows in a view: its reflection is drawn only there.
#pragma once

#include "grid.hpp"

#include <diorama/gl.hpp>
#include <diorama/reflection.hpp>

namespace water {

/// Where the water would show, waves and all, if nothing hid it.
dio::ScreenBounds outline(const dio::View& view, const Extent& extent);

class ExposureScan {
public:
    explicit ExposureScan(dio::Host host) : host_(host) {}

    /// The part of `bounds` in which the depth buffer has sky, or something on the far side of a
    /// plane that faces the eye. It samples sparsely, and waits for the GPU.
    dio::ScreenBounds exposed(const dio::View& view, const dio::ScreenBounds& bounds,
                              glm::vec4 plane) const;

private:
    static constexpr int most_rows = 128;

    dio::Host host_;
    dio::Program program_ = host_.program("exposed.comp");
    dio::gl::Buffer spans_ = dio::gl::make_buffer(most_rows * sizeof(glm::ivec2));
};

} // namespace water
