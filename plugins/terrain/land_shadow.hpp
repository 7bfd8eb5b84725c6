// The shadow that a real land casts on itself and all that is on it, at the overview's detail
// however far off it is.
#pragma once

#include "overview.hpp"

namespace terrain {

/// Writes how far each sample lies under the shadow of the land towards the light, in cells, as
/// a texture's 16-bit signed shades of 32 cells. It is negative in the light.
void sweep_shadow(const Grid& heights, float spacing, glm::vec3 to_light,
                  dio::Grid<int16_t>& depths);

class LandShadow {
public:
    /// Sets the inputs of shadow.glsl.
    void update(dio::Host host, const Overview& overview);

private:
    glm::vec3 to_light_{0};
    dio::Grid<int16_t> depths_;
    dio::gl::Texture texture_;
};

} // namespace terrain
