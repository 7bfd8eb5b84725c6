// The light in a picture of the sky: a sun at its brightest part, and the rest as ambient light.
#pragma once

#include "bitmap.hpp"
#include "dome.hpp"

#include <span>

namespace skybox {

/// In the image's own frame.
struct ImageLight {
    Dome dome; ///< Without the sun.
    AmbientCube ambient;
    glm::vec3 to_sun{0, 1, 0};
    glm::vec3 sun_color{0};
    float ceiling = 0; ///< Within `sun_cone`, the radiance above this is the sun's.
};

/// Degrees from its middle. A wider light is no point, and stays part of the surroundings.
constexpr float sun_cone = 6;

/// The size of dome that images are reduced to. Larger images gain nothing, and sample badly.
constexpr glm::ivec2 image_dome_size{256, 128};

/// `image` is a small panorama, or six small faces.
ImageLight find_light(std::span<const Bitmap> image);

} // namespace skybox
