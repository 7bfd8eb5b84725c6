// The names that people give to the faces of a cube map.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace skybox {

/// In OpenGL's order: +X, -X, +Y, -Y, +Z, -Z. The front is north and the right is east.
enum Face { right, left, top, bottom, front, back, face_count };

/// The face's word in the parameters.
std::string_view face_word(Face face);

/// The face that a file's name, without its extension, stands for: "posx", "Sky_RT", "skyLeft".
std::optional<Face> face_named(std::string_view stem);

/// The images in a folder by face; empty where there is none. Throws std::invalid_argument if two
/// files claim one face.
std::array<std::string, face_count> find_faces(const std::string& folder);

} // namespace skybox
