// A scene file and all that it extends, as one tree.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/node.hpp"

namespace dio {

inline constexpr size_t max_scene_file = 16 * mebibyte;

struct SceneFile {
    Node root;
    std::string target = {}; ///< If the file is no scene, the key of `root` that gets its path.
};

/// Throws an InputError.
using OpenSceneFile = SceneFile (*)(const fs::path& file, const Installation& home);
SceneFile open_toml(const fs::path& file, const Installation& home);

struct Document {
    Node root;
    /// The file that was asked for, then each that it extends.
    std::vector<fs::path> files;
};

/// `scene` is a path, or the name of a bundled scene. Throws an InputError if a file is missing.
Document load_document(const std::string& scene, const Installation& home, OpenSceneFile open,
                       Problems& problems);

/// From text, which counts as the file `name`: in messages, and for the paths that it holds.
Document parse_document(std::string_view text, const fs::path& name, const Installation& home,
                        OpenSceneFile open, Problems& problems);

std::vector<std::string> bundled_scene_names(const Installation& home);

} // namespace dio
