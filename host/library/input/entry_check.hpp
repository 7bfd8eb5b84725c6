// Has an entry's plugin check its settings and the files that they name, without OpenGL.
#pragma once

#include "core/base/log.hpp"
#include "core/runtime/catalog.hpp"
#include "core/scene/section.hpp"

#include <diorama/frame.h>

namespace dio {

/// What the plugin finds wrong, if anything.
std::optional<std::string> check_entry(const Section& entry, dio_quality quality,
                                       const Catalog& catalog, Log& log, int threads = 1);

} // namespace dio
