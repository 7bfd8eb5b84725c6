// The inputs to heavens.glsl: the discs of the sun and the moon, and the stars.
#pragma once

#include "day_cycle.hpp"

#include <diorama/host.hpp>

namespace skybox {

/// Returns whether the moon and the stars can be seen. `hour` turns the stars.
bool set_heavens(dio::Host host, const Heavens& heavens);

} // namespace skybox
