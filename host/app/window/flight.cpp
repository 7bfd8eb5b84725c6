#include "flight.hpp"

#include <diorama/frame.hpp>

#include <cmath>

namespace dio {
namespace {

constexpr double response_seconds = 0.18;
constexpr double boost_factor = 6;
constexpr double steepest_pitch = 89;
constexpr double zoom_per_notch = 0.92;

glm::dvec3 turned(glm::dvec3 forward, glm::dvec2 degrees) {
    const double azimuth = glm::degrees(std::atan2(forward.x, -forward.z));
    const double elevation = glm::degrees(std::asin(glm::clamp(forward.y, -1.0, 1.0)));
    return direction(azimuth + degrees.x,
                     glm::clamp(elevation + degrees.y, -steepest_pitch, steepest_pitch));
}

} // namespace

void orbit(Camera& camera, glm::dvec2 degrees, double notches) {
    const glm::dvec3 pivot = camera.position + camera.forward * camera.focus;
    camera.forward = turned(camera.forward, degrees);
    camera.focus = std::max(camera.focus * std::pow(zoom_per_notch, notches), 2 * camera.near);
    camera.position = pivot - camera.forward * camera.focus;
}

bool Flight::steer(Camera& camera, const Steering& steering, double speed, double seconds) {
    const bool turns = steering.turn != glm::dvec2(0);
    if (turns) camera.forward = turned(camera.forward, steering.turn);
    if (steering.zoom != 0)
        camera.fov = glm::clamp(camera.fov * std::pow(zoom_per_notch, steering.zoom), 5.0, 120.0);

    const glm::dvec3 heading = camera.axes()[0] * steering.thrust.x +
                               glm::dvec3(0, steering.thrust.y, 0) +
                               camera.forward * steering.thrust.z;
    const glm::dvec3 wanted =
        heading / std::max(glm::length(heading), 1.0) * speed * (steering.boost ? boost_factor : 1);
    const bool moves = wanted != glm::dvec3(0) || glm::length(velocity_) > speed * 1e-3;

    // The exact solution of dv/dt = (wanted - v) / response, and its integral.
    const double left = std::exp(-seconds / response_seconds);
    if (moves)
        camera.position += wanted * seconds + (velocity_ - wanted) * response_seconds * (1 - left);
    velocity_ = wanted + (velocity_ - wanted) * left;
    return moves || turns || steering.zoom != 0;
}

} // namespace dio
