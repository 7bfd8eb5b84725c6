#include "conditions.hpp"

#include <diorama/frame.hpp>

#include <algorithm>

namespace weather {
namespace {

// Seconds, on top of the settings' transition.
constexpr float wetting_time = 4;
constexpr float drying_time = 20;
constexpr float snow_time = 25;

/// Covers 95% of the way in `duration`, and does arrive, so that idle hooks get switched off.
float approach(float value, float goal, float seconds, float duration, float close_enough = 1e-3f) {
    if (duration <= 0 || std::abs(goal - value) <= close_enough) return goal;
    const float next = value + (value - goal) * std::expm1(-3 * seconds / duration);
    // Near the goal, a slow blend's step is lost in rounding.
    return next != value ? next : std::nextafter(value, goal);
}

/// Rises steeply at first: even light rain needs clouds, and wets the ground.
float saturating(float amount) {
    const float rest = 1 - amount;
    return 1 - rest * rest * rest;
}

} // namespace

Conditions settled(const Settings& settings) {
    constexpr float thinnest_fog = 0.1f; // Metres.
    constexpr float snow_clouds = 0.8f;  // They are paler than rain clouds.
    const float clouds =
        std::max(saturating(settings.rain), snow_clouds * saturating(settings.snow));
    return {.wind = glm::vec3(dio::direction(settings.wind_direction)) * settings.wind_speed,
            .gusts = settings.gusts,
            .fog = settings.fog,
            .fog_falloff =
                settings.fog_thickness > 0 ? 1 / std::max(settings.fog_thickness, thinnest_fog) : 0,
            .fog_base = settings.fog_base,
            .mist = settings.mist,
            .rain = settings.rain,
            .snow = settings.snow,
            .overcast = settings.overcast.value_or(clouds),
            .wetness = saturating(settings.rain),
            .snow_depth = saturating(settings.snow)};
}

Conditions follow(Conditions now, const Settings& settings, float seconds) {
    const Conditions goal = settled(settings);
    const float time = settings.transition;
    for (int axis = 0; axis < 3; ++axis)
        now.wind[axis] = approach(now.wind[axis], goal.wind[axis], seconds, time);
    for (const auto member : {&Conditions::gusts, &Conditions::fog_base, &Conditions::rain,
                              &Conditions::snow, &Conditions::overcast})
        now.*member = approach(now.*member, goal.*member, seconds, time);
    // These are multiplied by kilometres.
    for (const auto member : {&Conditions::fog, &Conditions::fog_falloff, &Conditions::mist})
        now.*member = approach(now.*member, goal.*member, seconds, time, 1e-6f);

    const float soaking = goal.wetness > now.wetness ? wetting_time : drying_time;
    now.wetness = approach(now.wetness, goal.wetness, seconds, time + soaking);
    now.snow_depth = approach(now.snow_depth, goal.snow_depth, seconds, time + snow_time);
    return now;
}

} // namespace weather
