#include "heavens.hpp"

#include "atmosphere.hpp"

#include <glm/exponential.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace skybox {
namespace {

/// The colour that the air gives to a disc. Its brightness is the artist's: the real sun is too
/// bright for any picture, and would flood it with bloom.
glm::vec3 disc_tint(Bearing body) {
    const glm::vec3 through = transmittance(0, glm::max(body.direction().y, 0.0f));
    return glm::pow(through, glm::vec3(0.6f));
}

} // namespace

bool set_heavens(dio::Host host, Bearing sun, double hour) {
    constexpr float sun_radiance = 30;
    constexpr glm::vec3 moon_radiance{0.60f, 0.66f, 0.78f};
    const Bearing moon = moon_opposite(sun);
    const float moonrise = 1 - glm::smoothstep(-2.0f, 6.0f, sun.elevation);
    const float sunset = glm::smoothstep(-2.0f, 0.0f, sun.elevation);
    host.set("self_to_sun", sun.direction());
    host.set("self_sun_disc", disc_tint(sun) * (sun_radiance * sunset));
    host.set("self_to_moon", moon.direction());
    host.set("self_moon_disc", disc_tint(moon) * moon_radiance * moonrise);
    host.set("self_starlight", 1 - glm::smoothstep(-11.0f, -3.0f, sun.elevation));

    const auto turn = static_cast<float>(glm::radians(15 * hour));
    const glm::vec3 pole = Bearing{0, latitude}.direction();
    host.set("self_to_stars", glm::mat3(glm::rotate(glm::mat4(1), turn, pole)));
    return moonrise > 0;
}

} // namespace skybox
