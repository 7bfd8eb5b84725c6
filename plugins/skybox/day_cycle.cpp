#include "day_cycle.hpp"

#include "atmosphere.hpp"

#include <diorama/frame.hpp>

#include <cmath>

namespace skybox {
namespace {

// Elevations of the sun, in degrees.
constexpr float hand_over = -5;
constexpr float full_moonlight = -10;

/// The share of a body's light that reaches a height. It fades out as the body sinks to `last`.
glm::vec3 reaching(float height, float elevation, float last) {
    // Below the horizontal, the path bends so that it grazes the planet only at the very end.
    const float rise = elevation >= 0
                           ? std::sin(glm::radians(elevation))
                           : 0.35f * horizon_rise(height) * glm::min(elevation / last, 1.0f);
    return transmittance(height, rise) * glm::smoothstep(last, last * 0.3f, elevation);
}

} // namespace

glm::vec3 Bearing::direction() const {
    return dio::direction(azimuth, elevation);
}

double hour_at(double time_of_day, double day_length, double time) {
    return day_length > 0 ? time_of_day + 24 * std::fmod(time, day_length) / day_length
                          : time_of_day;
}

double hastened(double time_of_day, double day_length, double night_length, double time) {
    constexpr double dawn = 5;
    constexpr double day_hours = 14;
    if (day_length <= 0) return time;
    // All in seconds since dawn.
    const double day = day_length * day_hours / 24;
    const double haste = (day_length - day) / night_length;
    const double even_start = std::fmod(time_of_day - dawn + 24, 24) / 24 * day_length;
    const double now = std::min(even_start, day) + std::max(even_start - day, 0.0) / haste + time;
    const double within = std::fmod(now, day + night_length);
    return std::round((now - within) / (day + night_length)) * day_length + std::min(within, day) +
           std::max(within - day, 0.0) * haste - even_start;
}

Bearing sun_at(double hour) {
    const double tilt = glm::radians(double{latitude});
    const double angle = glm::radians(15 * (hour - 12));
    const double east = -std::sin(angle);
    const double north = -std::cos(angle) * std::sin(tilt);
    const double up = std::cos(angle) * std::cos(tilt);
    return {static_cast<float>(glm::degrees(std::atan2(east, north))),
            static_cast<float>(glm::degrees(std::asin(up)))};
}

Bearing upright(Bearing bearing) {
    const float elevation = std::remainder(bearing.elevation, 360.0f);
    if (std::abs(elevation) <= 90) return {bearing.azimuth, elevation};
    return {bearing.azimuth + 180, std::copysign(180.0f, elevation) - elevation};
}

Heavens::Heavens(Bearing sun_bearing)
    : sun(sun_bearing), moon{sun.azimuth + 180, 9 - 0.6f * sun.elevation} {}

glm::vec3 Heavens::sun_strength() const {
    // Nearly white once it has come through the noon air.
    constexpr glm::vec3 color{1.08f, 1.11f, 1.16f};
    const float stops = 0.9f * (1 - glm::smoothstep(-4.0f, 24.0f, sun.elevation)) +
                        3.6f * (1 - glm::smoothstep(-12.0f, 1.0f, sun.elevation));
    return color * std::exp2(stops);
}

glm::vec3 Heavens::moon_strength() const {
    // Blue, as it seems to eyes that have adapted to the dark.
    constexpr glm::vec3 color{0.032f, 0.052f, 0.100f};
    return color *
           (moon_lit * moon_lit * (1 - glm::smoothstep(full_moonlight, 0.0f, sun.elevation)));
}

Light direct_light(const Heavens& heavens) {
    const Bearing sun = heavens.sun;
    const bool by_day = sun.elevation > hand_over;
    const Bearing body = by_day ? sun : heavens.moon;
    const glm::vec3 strength =
        by_day ? heavens.sun_strength()
               : heavens.moon_strength() *
                     (1 - glm::smoothstep(full_moonlight, hand_over, sun.elevation));
    Light light;
    light.direction = body.direction();
    light.on_ground = strength * reaching(0, body.elevation, -1);
    light.on_cumulus = strength * reaching(1900, body.elevation, -3.5f);
    light.on_cirrus = strength * reaching(4000, body.elevation, hand_over);
    light.heading = sun.azimuth;
    light.daylight = glm::smoothstep(-7.0f, 5.0f, sun.elevation);
    return light;
}

} // namespace skybox
