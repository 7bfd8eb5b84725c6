// A scene file and all that it extends, as one tree.
#pragma once

#include "base/files.hpp"
#include "params/node.hpp"

namespace dio {

struct Document {
    Node root;
    /// The file that was asked for, then each that it extends.
    std::vector<fs::path> files;
};

/// `scene` is a path, the name of a bundled scene, or a file that a scene in config/viewers opens,
/// such as a model. Throws an InputError if a file is missing or is not TOML.
Document load_document(const std::string& scene, Problems& problems);

std::vector<std::string> bundled_scene_names();

} // namespace dio
