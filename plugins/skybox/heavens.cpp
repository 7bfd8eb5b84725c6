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

bool set_heavens(dio::Host host, const Heavens& heavens) {
    constexpr float sun_radiance = 30;
    constexpr glm::vec3 moon_radiance{0.60f, 0.66f, 0.78f};
    const Bearing sun = heavens.sun;
    const Bearing moon = heavens.moon;
    const float dusk = 1 - glm::smoothstep(-2.0f, 6.0f, sun.elevation);
    const float moonrise = heavens.is_real && moon.elevation > -3 ? std::max(dusk, 0.4f) : dusk;
    const float sunset = glm::smoothstep(-2.0f, 0.0f, sun.elevation);
    host.set("self_to_sun", sun.direction());
    host.set("self_sun_disc", disc_tint(sun) * (sun_radiance * sunset));
    host.set("self_to_moon", moon.direction());
    host.set("self_moon_disc", disc_tint(moon) * moon_radiance * moonrise);
    // From the moon to the sun, as the moon is seen.
    const glm::vec3 aside =
        sun.direction() - moon.direction() * glm::dot(sun.direction(), moon.direction());
    const float facing = 2 * heavens.moon_lit - 1;
    host.set("self_moon_light", aside * std::sqrt(std::max(1 - facing * facing, 0.0f) /
                                                  (glm::dot(aside, aside) + 1e-12f)) -
                                    moon.direction() * facing);
    host.set("self_moon_halo", heavens.moon_lit * heavens.moon_lit * dusk);
    host.set("self_starlight", 1 - glm::smoothstep(-11.0f, -3.0f, sun.elevation));

    host.set("self_to_stars", glm::mat3(glm::rotate(glm::mat4(1), glm::radians(heavens.turn),
                                                    heavens.pole.direction())));
    return moonrise > 0;
}

} // namespace skybox
