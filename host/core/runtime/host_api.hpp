// The host's side of the C ABI.
#pragma once

#include <diorama/host.h>

namespace dio {

/// A dio_host with all its functions, for an Instance to start from.
dio_host host_api();

} // namespace dio
