#include "surroundings.hpp"

#include <diorama/frame.hpp>
#include <diorama/services.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace dio {
namespace {

template <class Table, class Visit>
void for_each_provider(const ServiceRegistry& services, const char* name, Visit visit) {
    void* self = nullptr;
    for (uint32_t index = 0; const void* table = services.find(name, index, &self); ++index)
        visit(*static_cast<const Table*>(table), self);
}

template <class Table, class Ask>
double highest(const ServiceRegistry& services, const char* name, Ask ask) {
    double most = -HUGE_VAL;
    for_each_provider<Table>(services, name, [&](const Table& table, void* self) {
        most = std::max(most, ask(table, self));
    });
    return most;
}

/// Moves a point to a latitude and longitude, if one is given, and puts the ground under it.
bool locate(const ServiceRegistry& services, const Value& location, double* point) {
    if (!location.is_set) return false;
    bool is_found = false;
    glm::dvec3 spot(0);
    for_each_provider<dio_earth>(
        services, DIO_SERVICE_EARTH, [&](const dio_earth& earth, void* self) {
            is_found =
                is_found || earth.to_scene(self, location.numbers[0], location.numbers[1], &spot.x);
        });
    if (!is_found || std::abs(location.numbers[0]) > 90)
        throw InputError(
            location.place,
            "a camera's location is [latitude, longitude], on a land that is georeferenced");
    const double ground = ground_height(services, spot.x, spot.y);
    store(glm::dvec3(spot.x, point[1] + (std::isfinite(ground) ? ground : 0), spot.y), point);
    return true;
}

} // namespace

double ground_height(const ServiceRegistry& services, double x, double z) {
    return highest<dio_ground>(services, DIO_SERVICE_GROUND,
                               [&](auto& ground, void* self) { return ground.height(self, x, z); });
}

double water_height(const ServiceRegistry& services, glm::dvec2 xz, double time) {
    return highest<dio_water>(services, DIO_SERVICE_WATER, [&](auto& water, void* self) {
        return water.height(self, xz.x, xz.y, time, nullptr);
    });
}

double water_level(const ServiceRegistry& services, glm::dvec2 xz, bool with_tide) {
    return highest<dio_water>(services, DIO_SERVICE_WATER, [&](auto& water, void* self) {
        const bool is_tidal =
            water.size > offsetof(dio_water, shore_level) && water.shore_level != nullptr;
        return (is_tidal && !with_tide ? water.shore_level : water.level)(self, xz.x, xz.y);
    });
}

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

Camera place_camera(const ServiceRegistry& services, const Section& table, glm::dvec2 size,
                    double time) {
    Camera camera(table);
    dio_viewpoint view{sizeof view,
                       0,
                       {},
                       {},
                       camera.far,
                       camera.speed,
                       camera.vertical_fov(size),
                       size.x / size.y,
                       camera.roll,
                       camera.near};
    for (uint32_t bit = 1; const char* key : {"position", "look_at", "far", "speed"})
        view.chosen |= std::exchange(bit, 2 * bit) * static_cast<uint32_t>(table[key].is_set);
    store(camera.position, view.position);
    store(table.vector("look_at"), view.look_at);
    if (locate(services, table["location"], view.position)) view.chosen |= DIO_CHOSEN_POSITION;
    if (locate(services, table["look_at_location"], view.look_at))
        view.chosen |= DIO_CHOSEN_LOOK_AT;
    for_each_provider<dio_guide>(
        services, DIO_SERVICE_GUIDE,
        [&](const dio_guide& guide, void* self) { guide.aim(self, time, &view); });
    camera.speed = view.speed;
    if (table.flag("guided")) {
        camera.position = glm::make_vec3(view.position);
        camera.face(glm::make_vec3(view.look_at));
        if (view.fov != camera.vertical_fov(size)) camera.fov = std::clamp(view.fov, 0.01, 179.0);
        if (view.extent > 0)
            std::tie(camera.kind, camera.extent) = std::pair(DIO_ORTHOGRAPHIC, view.extent);
        camera.roll = view.roll;
        camera.near = std::max(view.near, 1e-6);
    }
    camera.far = std::max(view.far, 1.001 * camera.near);
    if (!table.flag("collide")) return camera;

    constexpr double clearance = 0.4; // Enough that the near plane stays out of a steep slope.
    glm::dvec3& eye = camera.position;
    eye.y = std::max({eye.y, ground_height(services, eye.x, eye.z) + clearance,
                      water_height(services, xz(eye), time) + clearance});
    return camera;
}

} // namespace dio
