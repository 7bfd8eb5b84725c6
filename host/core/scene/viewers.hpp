// The files that can be opened as a scene: TOML, and whatever a scene in config/viewers shows.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/node.hpp"

#include <optional>

namespace dio {

inline constexpr size_t max_scene_file = 16 * mebibyte;

/// A scene with a [viewer] table, which has `what` it opens, by which `extensions`, and the
/// `target` that gets the file's path.
struct ViewerScene {
    Node root; ///< Without that table.
    std::string target;
};

std::optional<ViewerScene> find_viewer(const fs::path& file, const Installation& home);

/// Throws an InputError. If the file was never meant as a scene, that names it for what it is, and
/// says what does open.
Node read_scene_file(const fs::path& file, const Installation& home);

} // namespace dio
