// Reads an image sky, in whichever form the scene names it.
#pragma once

#include "bitmap.hpp"
#include "settings.hpp"

#include <diorama/host.hpp>

namespace skybox {

/// One equirectangular panorama whose middle is north, or the six faces of a Cube.
using SkyImage = std::vector<Bitmap>;

/// Needs no OpenGL. Throws dio::InputError.
SkyImage read_sky(dio::Host host, const ImageFiles& files);

} // namespace skybox
