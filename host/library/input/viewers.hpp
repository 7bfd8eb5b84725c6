// The files that can be opened as a scene: TOML, and whatever a scene in config/viewers shows. Such
// a scene has a [viewer] table: `what` it opens, by which `extensions`, and the `target` for the
// path. `readers = "model"` adds the extensions of all readers of models, and `only = "panorama"`
// leaves other images to a later viewer. `names` is a pattern of further paths.
#pragma once

#include "core/scene/document.hpp"

namespace dio {

/// Throws an InputError. If the file was never meant as a scene, that names it for what it is, and
/// says what does open.
SceneFile open_as_scene(const fs::path& file, const Installation& home);

} // namespace dio
