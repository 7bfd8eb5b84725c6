// diorama run
#pragma once

#include "scene_options.hpp"

namespace dio {

void run_command(const SceneOptions& options);

} // namespace dio
