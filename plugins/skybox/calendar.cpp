#include "calendar.hpp"

#include "almanac.hpp"

#include <fmt/format.h>

namespace skybox {

Calendar::Calendar(const Settings& settings) : place_(settings.location) {
    if (place_ && std::abs(place_->x) > 90)
        throw dio::InputError(
            fmt::format("location is [latitude, longitude], and {} is no latitude", place_->x));
    if (settings.date.empty() && !place_) return;
    day_ = parse_date(settings.date.empty() ? "2026-03-20" : settings.date);
    if (!day_)
        throw dio::InputError(
            fmt::format(R"(date cannot be "{}"; write a year, month and day, as in "2026-06-21")",
                        settings.date));
}

void Calendar::follow(const dio::Earth& earth) {
    const std::optional<glm::dvec2> middle = earth.to_earth({0, 0});
    if (!day_ || !middle) return;
    place_ = place_.value_or(*middle);
    // A map's grid may be some degrees off true north.
    constexpr double step = 1e-4;
    if (const auto beyond = earth.to_scene(*middle + glm::dvec2(step, 0));
        beyond && middle->x < 90 - step)
        north_ = static_cast<float>(glm::degrees(std::atan2(beyond->xz.x, -beyond->xz.y)));
}

Heavens Calendar::at(const Settings& settings, double time) const {
    if (settings.night_length)
        time = std::max(
            hastened(settings.time_of_day, settings.day_length, *settings.night_length, time), 0.0);
    const double hour = hour_at(settings.time_of_day, settings.day_length, time);
    if (settings.sun || !day_) {
        Heavens heavens(settings.sun ? upright({settings.sun->x, settings.sun->y}) : sun_at(hour));
        heavens.turn = static_cast<float>(15 * hour);
        return heavens;
    }
    const glm::dvec2 place =
        place_.value_or(glm::dvec2(latitude, 15 * settings.utc_offset.value_or(0)));
    const double offset =
        settings.utc_offset.value_or(std::round(std::remainder(place.y, 360.0) / 15));
    const double days_run = settings.day_length > 0 ? time / settings.day_length : 0;
    Heavens heavens = heavens_at(*day_ + days_run + (settings.time_of_day - offset) / 24, place);
    for (Bearing* bearing : {&heavens.sun, &heavens.moon, &heavens.pole})
        bearing->azimuth += north_;
    return heavens;
}

} // namespace skybox
