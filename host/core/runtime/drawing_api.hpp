// The host's side of shaders.h, views.h and extensions/history.h.
#pragma once

#include <diorama/extensions/history.h>
#include <diorama/host.h>

namespace dio {

extern const dio_shaders_api shaders_api;
extern const dio_views_api views_api;
extern const dio_history_api history_api;

} // namespace dio
