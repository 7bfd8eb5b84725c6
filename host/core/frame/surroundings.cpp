#include "surroundings.hpp"

#include <diorama/frame.hpp>
#include <diorama/services/ground.h>
#include <diorama/services/water.h>

namespace dio {
namespace {

template <class Table, class Visit>
void for_each_provider(const ServiceRegistry& services, const char* name, Visit visit) {
    void* self = nullptr;
    for (uint32_t index = 0; const void* table = services.find(name, index, &self); ++index)
        visit(*static_cast<const Table*>(table), self);
}

} // namespace

dio_sunlight find_sunlight(const ServiceRegistry& services, double time) {
    dio_sunlight afternoon{.size = sizeof afternoon,
                           .color = {0.85f, 0.81f, 0.74f},
                           .ambient = {0.2f, 0.24f, 0.3f},
                           .daylight = 1};
    store(glm::vec3(direction(220, 45)), afternoon.direction);

    dio_sunlight light = afternoon;
    for_each_provider<dio_sun>(services, DIO_SERVICE_SUN, [&](const dio_sun& sun, void* self) {
        light = afternoon;
        sun.light(self, time, &light);
    });
    return light;
}

glm::dvec3 keep_above_surfaces(const ServiceRegistry& services, glm::dvec3 position, double time) {
    constexpr double clearance = 0.4; // Enough that the near plane stays out of a steep slope.
    for_each_provider<dio_ground>(
        services, DIO_SERVICE_GROUND, [&](const dio_ground& ground, void* self) {
            position.y =
                std::max(position.y, ground.height(self, position.x, position.z) + clearance);
        });
    for_each_provider<dio_water>(
        services, DIO_SERVICE_WATER, [&](const dio_water& water, void* self) {
            const double height = water.height(self, position.x, position.z, time, nullptr);
            position.y = std::max(position.y, height + clearance);
        });
    return position;
}

} // namespace dio
