// Counts draw calls. Plugins call OpenGL directly, so the count is taken in the functions that
// they are given.
#pragma once

#include "core/gpu/driver.hpp"

namespace dio {

/// A loader like `real`, whose draw and dispatch functions count their calls.
GlLoader counting_draws(GlLoader real);

/// 0 unless the driver was loaded through counting_draws.
uint64_t draws_so_far();

} // namespace dio
