// The host's side of shaders.h and views.h.
#pragma once

#include <diorama/host.h>

namespace dio {

extern const dio_shaders_api shaders_api;
extern const dio_views_api views_api;

} // namespace dio
