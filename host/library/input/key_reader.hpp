// Reads the [keys] table, which means something only where there is a keyboard.
#pragma once

#include "core/scene/scene_reader.hpp"

namespace dio {

/// One member of the table, for SceneRequest::read_key.
void read_key(const Node& node, const ReadTarget& read_target, Scene& scene, Problems& problems);

} // namespace dio
