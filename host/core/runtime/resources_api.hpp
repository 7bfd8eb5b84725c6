// The host's side of resources.h and extensions/files.h.
#pragma once

#include <diorama/extensions/files.h>
#include <diorama/host.h>

namespace dio {

extern const dio_resources_api resources_api;
extern const dio_files_api files_api;

} // namespace dio
