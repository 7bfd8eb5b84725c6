#include "almanac.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <chrono>
#include <cmath>
#include <regex>

namespace skybox {
namespace {

double sine(double degrees) {
    return std::sin(glm::radians(degrees));
}

double cosine(double degrees) {
    return std::cos(glm::radians(degrees));
}

/// Degrees.
struct Ecliptic {
    double longitude;
    double latitude = 0;
    double parallax = 0;
};

double suns_anomaly(double centuries) {
    return 357.52911 + 35999.05029 * centuries;
}

/// Chapter 25, with aberration.
Ecliptic sun_on_ecliptic(double centuries) {
    const double anomaly = suns_anomaly(centuries);
    return {280.46646 + 36000.76983 * centuries +
            (1.914602 - 0.004817 * centuries) * sine(anomaly) + 0.019993 * sine(2 * anomaly) -
            0.00569};
}

/// The largest terms of chapter 47.
Ecliptic moon_on_ecliptic(double centuries) {
    const double suns = suns_anomaly(centuries);
    const double anomaly = 134.9633964 + 477198.8675055 * centuries;
    const double twice_apart = 2 * (297.8501921 + 445267.1114034 * centuries);
    const double from_node = 93.272095 + 483202.0175233 * centuries;
    return {218.3164477 + 481267.88123421 * centuries + 6.288774 * sine(anomaly) +
                1.274027 * sine(twice_apart - anomaly) + 0.658314 * sine(twice_apart) +
                0.213618 * sine(2 * anomaly) - 0.185116 * sine(suns) -
                0.114332 * sine(2 * from_node) + 0.058793 * sine(twice_apart - 2 * anomaly) +
                0.057066 * sine(twice_apart - suns - anomaly) +
                0.053322 * sine(twice_apart + anomaly) + 0.045758 * sine(twice_apart - suns),
            5.128122 * sine(from_node) + 0.280602 * sine(anomaly + from_node) +
                0.277693 * sine(anomaly - from_node) + 0.173237 * sine(twice_apart - from_node) +
                0.055413 * sine(twice_apart - anomaly + from_node) +
                0.046271 * sine(twice_apart - anomaly - from_node),
            0.9508 + 0.0518 * cosine(anomaly)};
}

/// Saemundsson's formula, faded out under the horizon so that nothing leaps there.
double refraction(double elevation) {
    const double held = std::max(elevation, -1.0);
    return std::max(1.02 / 60 / std::tan(glm::radians(held + 10.3 / (held + 5.11))), 0.0) *
           glm::smoothstep(-6.0, -1.0, elevation);
}

Bearing seen_from(const Ecliptic& body, double obliquity, double sidereal, double latitude) {
    const auto turned = [](double x, double y, double degrees) {
        return glm::dvec2(x * cosine(degrees) - y * sine(degrees),
                          x * sine(degrees) + y * cosine(degrees));
    };
    const double level = cosine(body.latitude);
    const auto tilted = turned(level * sine(body.longitude), sine(body.latitude), obliquity);
    // Towards the meridian's place on the equator, and east.
    const auto spun = turned(level * cosine(body.longitude), tilted.x, -sidereal);
    const auto up_and_north = turned(spun.x, tilted.y, -latitude);
    double elevation = glm::degrees(std::atan2(up_and_north.x, std::hypot(spun.y, up_and_north.y)));
    elevation -= body.parallax * cosine(elevation);
    return {static_cast<float>(glm::degrees(std::atan2(spun.y, up_and_north.y))),
            static_cast<float>(elevation + refraction(elevation))};
}

} // namespace

std::optional<double> parse_date(std::string_view text) {
    using namespace std::chrono;
    std::match_results<std::string_view::const_iterator> parts;
    if (!std::regex_match(text.begin(), text.end(), parts,
                          std::regex(R"((\d{4})-(\d\d?)-(\d\d?))")))
        return std::nullopt;
    const year_month_day date =
        year(std::stoi(parts[1])) / std::stoi(parts[2]) / std::stoi(parts[3]);
    if (!date.ok()) return std::nullopt;
    return static_cast<double>((sys_days(date) - sys_days(2000y / 1 / 1)).count()) - 0.5;
}

Heavens heavens_at(double days, glm::dvec2 place) {
    const double centuries = days / 36525;
    const double sidereal = std::fmod(280.46061837 + 360.98564736629 * days + place.y, 360.0);
    const auto seen = [&](const Ecliptic& body) {
        return seen_from(body, 23.439291 - 0.0130042 * centuries, sidereal, place.x);
    };
    const Ecliptic sun = sun_on_ecliptic(centuries);
    const Ecliptic moon = moon_on_ecliptic(centuries);

    Heavens heavens(seen(sun));
    heavens.moon = seen(moon);
    heavens.moon_lit =
        static_cast<float>(1 - cosine(moon.latitude) * cosine(moon.longitude - sun.longitude)) / 2;
    heavens.is_real = true;
    heavens.pole = {0, static_cast<float>(place.x)};
    heavens.turn = static_cast<float>(sidereal);
    return heavens;
}

} // namespace skybox
