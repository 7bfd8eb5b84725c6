#include "wind.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <numbers>

namespace weather {
namespace {

namespace glsl {
using namespace glm;
#include "gusts.glsl"
} // namespace glsl

glm::vec2 in_gust_period(glm::dvec3 position) {
    return glm::mod(glm::dvec2(position.x, position.z), double{glsl::self_GUST_PERIOD});
}

} // namespace

glm::vec2 Wind::gust_drift() const {
    return in_gust_period(drift);
}

float Wind::gust_age() const {
    constexpr double radians_a_second = 0.11;
    return static_cast<float>(std::fmod(time * radians_a_second, 2 * std::numbers::pi));
}

glm::vec3 Wind::at(glm::dvec3 position) const {
    return glsl::self_gusty_wind(mean, gustiness, in_gust_period(position - drift), gust_age());
}

} // namespace weather
