// Maps of the colour that glass gives to the sun's light.
#pragma once

#include <diorama/gl.hpp>
#include <diorama/host.hpp>

namespace shadows {

class Tints {
public:
    explicit Tints(dio::Host host) : host_(host) { offer(); }

    /// Draws the glass that a shadow map's view sees, which is one of `maps`.
    void draw(dio::DepthView view, int maps);
    /// Compiles the lookup in if there is any glass.
    void offer();

private:
    void clear(int layer) const;

    dio::Host host_;
    dio::gl::Texture texture_;
    glm::ivec2 shape_{0};  ///< The side and the number of the maps.
    uint32_t stained_ = 0; ///< A bit for each map that has anything in it.
    bool is_used_ = false;
};

} // namespace shadows
