#include "cloud_cover.hpp"

namespace skybox {
namespace {

/// A closed sky passes on some of the light that falls on it, and takes out most of the colour.
glm::vec3 lid_radiance(const Light& clear, float overcast) {
    constexpr glm::vec3 slate{0.88f, 1.0f, 1.2f};
    const glm::vec3 above = clear.on_level_ground();
    const float greyness = glm::mix(0.4f, 0.96f, clear.daylight);
    return glm::mix(above, slate * dio::luminance(above), greyness) *
           glm::mix(0.6f, 0.25f, overcast);
}

AmbientCube blend_in(const AmbientCube& ambient, glm::vec3 sky, float share) {
    // Walls see half as much of the sky, and ceilings only what the ground sends back.
    AmbientCube seen = even_ambient(sky * 0.6f);
    seen.sides[AmbientCube::up] = sky;
    seen.sides[AmbientCube::down] = sky * 0.2f;
    AmbientCube result;
    result.add(ambient, glm::vec3(1 - share));
    result.add(seen, glm::vec3(share));
    return result;
}

} // namespace

CloudCover cover_sky(const Light& clear, float clouds, float overcast, float surmounted) {
    const float storm = glm::smoothstep(0.0f, 0.85f, overcast);
    CloudCover cover;
    cover.amount = glm::mix(clouds, 1.0f, storm);
    cover.closure = glm::max(glm::smoothstep(0.6f, 1.0f, clouds), storm) * (1 - surmounted);
    cover.lid = lid_radiance(clear, overcast);
    const float open = 1 - cover.closure;

    cover.scattered = 0.5f * cover.amount * open * (1 - surmounted);
    cover.scattered_color = clear.from_above() * 0.8f + clear.on_cumulus * (0.33f * open);

    cover.light = clear;
    cover.light.on_ground *= open;
    cover.light.on_cumulus *= open;
    cover.light.on_cirrus *= open;
    cover.light.ambient = blend_in(blend_in(clear.ambient, cover.scattered_color, cover.scattered),
                                   cover.lid, cover.closure);
    cover.light.ambient.add(clear.ambient, glm::vec3(clear.lift * open));
    // Under a low sun the land gives little light back, and the clouds' shadows deepen.
    const float bounce = glm::smoothstep(0.0f, 0.4f, clear.direction.y);
    const glm::vec3 fair =
        clear.from_above() * glm::mix(0.5f, 0.8f, bounce) + clear.on_ground * (0.045f * bounce);
    cover.cloud_ambient = glm::mix(fair, cover.lid * 0.5f, cover.closure);
    return cover;
}

} // namespace skybox
