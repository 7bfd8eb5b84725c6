// The weather as it is now, which follows the settings smoothly.
#pragma once

#include "settings.hpp"

namespace weather {

struct Conditions {
    glm::vec3 wind{0}; ///< Without gusts.
    float gusts = 0;
    float fog = 0;
    float fog_falloff = 0; ///< For each metre of height.
    float fog_base = 0;
    float mist = 0;
    float rain = 0;
    float snow = 0;
    float overcast = 0;
    float wetness = 0;
    float snow_depth = 0; ///< 1 covers all that faces up.

    bool operator==(const Conditions&) const = default;
};

/// What the settings lead to in the end.
Conditions settled(const Settings& settings);

/// `now`, some seconds on. The ground gets wet, dries and whitens more slowly than the air changes.
Conditions follow(Conditions now, const Settings& settings, float seconds);

} // namespace weather
