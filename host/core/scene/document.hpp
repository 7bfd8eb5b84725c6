// A scene file and all that it extends, as one tree.
#pragma once

#include "core/base/installation.hpp"
#include "core/params/node.hpp"

namespace dio {

struct Document {
    Node root;
    /// The file that was asked for, then each that it extends.
    std::vector<fs::path> files;
};

/// `scene` is a path, the name of a bundled scene, or a file that a scene in config/viewers opens,
/// such as a model. Throws an InputError if a file is missing or is not TOML.
Document load_document(const std::string& scene, const Installation& home, Problems& problems);

/// From text, which counts as the file `name`: in messages, and for the paths that it holds.
Document parse_document(std::string_view text, const fs::path& name, const Installation& home,
                        Problems& problems);

std::vector<std::string> bundled_scene_names(const Installation& home);

} // namespace dio
