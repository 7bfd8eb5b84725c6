// Mipmaps for pictures with holes in them.
#pragma once

#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <vector>

namespace models {

/// RGBA, in rows from t = 0.
struct Bitmap {
    glm::ivec2 size{0};
    std::vector<glm::u8vec4> texels;

    Bitmap() = default;
    explicit Bitmap(glm::ivec2 extent)
        : size(extent), texels(static_cast<size_t>(extent.x) * extent.y, glm::u8vec4(0)) {}

    glm::u8vec4& at(int x, int y) { return texels[static_cast<size_t>(y) * size.x + x]; }
    glm::u8vec4 at(int x, int y) const { return texels[static_cast<size_t>(y) * size.x + x]; }
};

/// From the full size down to one texel.
using Mipmaps = std::vector<Bitmap>;

/// The least alpha that a cut-out keeps.
constexpr uint8_t solid_alpha = 128;

/// Holes take the colour of what is near, so that filtering draws no dark fringe.
Mipmaps make_mipmaps(Bitmap top);

/// The share of the picture that a cut-out keeps.
double coverage(const Bitmap& bitmap);

/// Scales each level's alpha until it covers as much as the top one does (Castaño 2010), so that
/// leaves do not thin away with distance.
void keep_coverage(Mipmaps& levels);

} // namespace models
