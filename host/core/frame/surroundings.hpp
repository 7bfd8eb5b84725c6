// What the host itself takes from plugins' services.
#pragma once

#include "core/runtime/service_registry.hpp"

#include <diorama/services/sun.h>
#include <glm/vec3.hpp>

namespace dio {

/// The last `sun` provider's answer, or a fixed afternoon.
dio_sunlight find_sunlight(const ServiceRegistry& services, double time);

/// The position, raised if need be to stay clear of all ground and water.
glm::dvec3 keep_above_surfaces(const ServiceRegistry& services, glm::dvec3 position, double time);

} // namespace dio
