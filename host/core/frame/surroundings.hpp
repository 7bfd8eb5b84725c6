// What the host itself takes from plugins' services.
#pragma once

#include "camera.hpp"
#include "core/runtime/service_registry.hpp"

#include <diorama/services/sun.h>

namespace dio {

/// The highest of all providers', or -INFINITY.
double ground_height(const ServiceRegistry& services, double x, double z);
double water_height(const ServiceRegistry& services, glm::dvec2 xz, double time);
double water_level(const ServiceRegistry& services, glm::dvec2 xz, bool with_tide);

/// The last `sun` provider's answer, or a fixed afternoon.
dio_sunlight find_sunlight(const ServiceRegistry& services, double time);

/// The scene's camera, where its locations and all guides put it, and clear of ground and water.
Camera place_camera(const ServiceRegistry& services, const Section& table, glm::dvec2 size,
                    double time);

} // namespace dio
