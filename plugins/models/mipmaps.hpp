// Mipmaps for pictures with holes in them.
#pragma once

#include <diorama/grid.hpp>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec4.hpp>

#include <vector>

namespace models {

/// RGBA, in rows from t = 0.
using Bitmap = dio::Grid<glm::u8vec4>;

/// From the full size down to one texel.
using Mipmaps = std::vector<Bitmap>;

/// The least alpha that a cut-out keeps.
constexpr uint8_t solid_alpha = 128;

/// What the colour bytes of a bitmap hold: sRGB, or values to be averaged as they are.
enum class Content { srgb, data };

/// Holes take the colour of what is near, so that filtering draws no dark fringe.
Mipmaps make_mipmaps(Bitmap top, Content content);

/// The share of the picture that a cut-out keeps.
double coverage(const Bitmap& bitmap);

/// Scales each level's alpha until it covers as much as the top one does (Castaño 2010), so that
/// leaves do not thin away with distance.
void keep_coverage(Mipmaps& levels);

} // namespace models
