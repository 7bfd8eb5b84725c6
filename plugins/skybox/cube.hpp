// Six faces, and the ways in which they are cut from one image and fitted together.
#pragma once

#include "bitmap.hpp"
#include "face_names.hpp"

namespace skybox {

/// Seen from inside, the sides are upright, and the top and bottom continue the front.
using Cube = std::array<Bitmap, face_count>;

struct FacePlace {
    Face face;
    glm::vec2 place; ///< From 0 to 1, from the top left.
};

FacePlace on_cube(glm::vec3 direction);

/// The faces of a cross (4:3 or 3:4) or a strip (6:1 or 1:6); nothing for any other shape.
std::optional<Cube> cut_faces(const dio_image& image);

/// Gives square faces one size and format, and an empty bottom the colour of the sides' feet.
void complete(Cube& cube);

/// Sets that were made for other engines swap right and left, or turn the top and bottom. Undoes
/// that where it makes the edges meet far better, and returns whether anything moved.
bool match_edges(Cube& cube);

} // namespace skybox
