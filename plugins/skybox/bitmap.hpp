// An image at four bytes a pixel, whatever file it came from, with its rows from the top down.
#pragma once

#include <diorama/grid.hpp>
#include <diorama/resources.h>
#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec3.hpp>

namespace skybox {

struct Bitmap {
    dio::Grid<glm::u8vec4> pixels;
    bool is_hdr = false; ///< GL_RGB9_E5 if so, otherwise GL_SRGB8_ALPHA8.

    /// Linear.
    glm::vec3 color(glm::ivec2 pixel) const;
};

/// Alpha is dropped, and 16-bit samples are rounded to 8.
Bitmap to_bitmap(const dio_image& image, glm::ivec2 corner, glm::ivec2 size);
Bitmap filled(glm::ivec2 size, glm::vec3 color, bool is_hdr);

/// The next mipmap.
Bitmap halved(const Bitmap& bitmap);
Bitmap resampled(const Bitmap& bitmap, glm::ivec2 size, bool is_hdr);
/// A square bitmap, turned clockwise.
Bitmap turned(const Bitmap& bitmap, int quarters);
/// The pixel of a square bitmap that turning would bring to `pixel`.
glm::ivec2 before_turning(glm::ivec2 pixel, int side, int quarters);

dio::Grid<glm::vec3> decoded(const Bitmap& bitmap);

} // namespace skybox
