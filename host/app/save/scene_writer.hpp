// Saves a running scene.
#pragma once

#include "core/scene/scene.hpp"

namespace dio {

/// The text of a scene, to be saved in `folder`; paths within that are written relative to it. It
/// `extends` the file of `base` if that can say it all, and is otherwise whole. `base` may be null.
std::string write_scene(const Scene* base, const Scene& scene, const fs::path& folder);

/// Whether a file is as write_scene left it, so that nothing of anyone's is lost by writing over
/// it.
bool is_as_saved(const fs::path& file);

/// Where to save something made from a scene: beside it, or in the working folder if it is bundled.
/// "lake-1.toml" for the extension ".toml", or the first such name that is free.
fs::path unused_file_for(const Scene& scene, const std::string& extension);

} // namespace dio
