#include "service_check.hpp"

#include <diorama/bodies.hpp>
#include <diorama/frame.hpp>
#include <diorama/services.hpp>

#include <glm/geometric.hpp>

namespace dio {

std::vector<std::string> try_services(const dio_host* host, glm::dvec2 xz) {
    std::vector<std::string> faults;
    const auto expect = [&](bool holds, const char* fault) {
        if (!holds) faults.emplace_back(fault);
    };
    const Ground ground(host);
    const double height = ground.height(xz);
    dio_ground_sample sample{};
    ground.sample_own({&xz, 1}, {&sample, 1});
    sample = ground.sample(xz);
    expect(height < HUGE_VAL, "the ground's `height` is no number");
    expect(sample.height == height || std::abs(sample.height - height) < 0.01,
           "the ground's `sample` and `height` differ");
    expect(!std::isfinite(height) || std::abs(glm::length(to_vec3(sample.normal)) - 1) < 0.01f,
           "the ground's normal is not of length 1");

    const Water water(host);
    expect(std::max({water.level(xz), water.shore_level(xz), water.surface(xz).height}) < HUGE_VAL,
           "the water is infinitely high");
    const Wind wind(host);
    expect(std::isfinite(
               glm::length(glm::dvec3(wind.at({xz.x, 2, xz.y}) + wind.mean()) + wind.drift())),
           "the wind is no number");
    expect(overcast(host) <= 1, "the overcast is over 1");
    if (const Service<dio_lamps> lamps{host, DIO_SERVICE_LAMPS}) lamps.call(&dio_lamps::list);
    for_each_body(host, DIO_BODIES_FLOATING | DIO_BODIES_STANDING | DIO_BODIES_SCATTERED, 100,
                  [](const Body&) {});
    if (const auto place = Earth(host).to_earth(xz))
        expect(Earth(host).to_scene(*place).has_value(), "the `earth` service goes only one way");
    return faults;
}

} // namespace dio
