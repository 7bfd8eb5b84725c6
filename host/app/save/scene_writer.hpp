// Saves what has been changed in a running scene.
#pragma once

#include "core/scene/scene.hpp"

namespace dio {

/// The text of a scene that `extends` the file of `original`, and holds the camera and whatever
/// else differs in `changed`. Paths within `folder`, where it is to be saved, are written relative
/// to it.
std::string write_changes(const Scene& original, const Scene& changed, const fs::path& folder);

/// Where to save something made from a scene: beside it, or in the working folder if it is bundled.
/// "lake-1.toml" for the extension ".toml", or the first such name that is free.
fs::path unused_file_for(const Scene& scene, const std::string& extension);

} // namespace dio
