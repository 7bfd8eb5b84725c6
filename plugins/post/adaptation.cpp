#include "adaptation.hpp"

#include <diorama/frame.hpp>

#include <algorithm>
#include <cmath>

namespace post {

float adaptation(const dio_sunlight& light) {
    // Below 1, so that a dim scene still looks dimmer than a bright one.
    constexpr float completeness = 0.45f;
    constexpr float darkest = 0.03f;
    constexpr float brightest = 16;
    constexpr glm::vec3 luminance{0.2126f, 0.7152f, 0.0722f};

    // A low sun leaves the ground dim, but still strikes whatever stands on it.
    const float facing = 0.5f + 0.5f * std::max(light.direction[1], 0.0f);
    const glm::vec3 incident = dio::to_vec3(light.ambient) + dio::to_vec3(light.color) * facing;
    return std::pow(std::clamp(glm::dot(incident, luminance), darkest, brightest), -completeness);
}

} // namespace post
