// What a material's images turn out to hold, since MTL files seldom say.
#pragma once

#include "material.hpp"
#include "mipmaps.hpp"

#include <diorama/resources.h>

namespace models {

/// The image is in sRGB.
glm::vec3 mean_linear_color(const dio_image& image);

/// Whether any of it is less than opaque.
bool has_holes(const dio_image& image);

/// Whether its alpha would leave next to nothing of it.
bool is_invisible(const dio_image& image);

/// Map::channel for this image, which is never 'm'.
char channel_in(const dio_image& image, char channel);

/// Colour and opacity in one picture, laid out like the colour map. `color` may be null, for white.
Bitmap merge_opacity(const dio_image* color, const Map& color_options, const dio_image& opacity,
                     const Map& opacity_options);

/// True for a veil such as dirty glass, and false for shapes with edges, such as leaves.
bool is_see_through(const Bitmap& bitmap);

/// Exporters put both normal maps and heights under `bump`.
bool is_normal_map(const dio_image& image);

/// A normal map with green up, for heights that span a hundredth of the picture's width.
Bitmap normals_from_heights(const dio_image& heights, char channel);

} // namespace models
