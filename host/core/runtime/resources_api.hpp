// The host's side of resources.h.
#pragma once

#include <diorama/host.h>

namespace dio {

extern const dio_resources_api resources_api;

} // namespace dio
