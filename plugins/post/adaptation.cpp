#include "adaptation.hpp"

#include <diorama/frame.hpp>
#include <diorama/light.hpp>

#include <algorithm>
#include <cmath>

namespace post {

float adaptation(const dio_sunlight& light) {
    // How completely the eye makes up for the light: a dim scene must still look dim, but snow
    // under a closed sky must still look white.
    constexpr float by_night = 0.5f;
    constexpr float by_day = 0.75f;
    constexpr float in_glare = 0.9f;
    constexpr float most_by_night = 5;
    constexpr float most_by_day = 7;

    // A low sun leaves the ground dim, but still strikes whatever stands on it.
    const float facing = 0.5f + 0.5f * std::max(light.direction[1], 0.0f);
    const glm::vec3 incident = dio::to_vec3(light.ambient) + dio::to_vec3(light.color) * facing;
    const float level = std::max(dio::luminance(incident), 1e-6f);
    const float day = light.daylight * light.daylight;
    const float in_the_dark = std::lerp(by_night, by_day, day);
    const float most = std::lerp(most_by_night, most_by_day, day);
    return std::min(std::pow(level, level < 1 ? -in_the_dark : -in_glare), most);
}

float night_vision(const dio_sunlight& light) {
    constexpr float deepest = 0.45f;
    return deepest * (1 - light.daylight) * (1 - light.daylight);
}

} // namespace post
