#include "atmosphere.hpp"

#include <glm/exponential.hpp>

#include <cmath>
#include <numbers>

namespace skybox {
namespace {

constexpr float planet_radius = 6360e3f;
constexpr float air_depth = 100e3f;
constexpr float planet_albedo = 0.2f;
constexpr float full_sphere = 4 * std::numbers::pi_v<float>;

/// Coefficients per metre.
struct Medium {
    glm::vec3 rayleigh;
    float mie;
    glm::vec3 extinction;
};

Medium medium_at(float height) {
    const glm::vec3 rayleigh =
        glm::vec3(5.802e-6f, 13.558e-6f, 33.1e-6f) * std::exp(-height / 8e3f);
    const float aerosol = std::exp(-height / 1.2e3f);
    const glm::vec3 ozone = glm::vec3(0.650e-6f, 1.881e-6f, 0.085e-6f) *
                            glm::max(1 - std::abs(height - 25e3f) / 15e3f, 0.0f);
    return {rayleigh, 3.996e-6f * aerosol, rayleigh + 4.44e-6f * aerosol + ozone};
}

float rayleigh_phase(float cosine) {
    return 0.75f * (1 + cosine * cosine) / full_sphere;
}

/// Cornette and Shanks 1992.
float mie_phase(float cosine) {
    constexpr float g = 0.8f;
    const float spread = 1 + g * g - 2 * g * cosine;
    return 1.5f * (1 - g * g) / (2 + g * g) * (1 + cosine * cosine) /
           (full_sphere * spread * std::sqrt(spread));
}

/// Metres to where a ray leaves the air or, if `to_ground`, meets the ground.
float path_length(float height, float rise, bool to_ground) {
    const float end = to_ground ? 0 : air_depth;
    const float along = (planet_radius + height) * rise;
    const float squared = along * along + (end - height) * (2 * planet_radius + end + height);
    return std::sqrt(glm::max(squared, 0.0f)) * (to_ground ? -1.0f : 1.0f) - along;
}

/// A stretch of a ray.
struct Stretch {
    float height;
    glm::vec3 up;
    Medium medium;
    glm::vec3 weight; ///< Its length, less what the air absorbs on the way to the ray's start.
};

/// Visits stretches that grow longer as the air thins out. Returns the ray's transmittance.
template <class Visit>
glm::vec3 march(float height, glm::vec3 direction, float length, int steps, Visit visit) {
    const float unit = length / static_cast<float>(steps * steps);
    glm::vec3 through(1);
    for (int step = 0; step < steps; ++step) {
        const float span = unit * static_cast<float>(2 * step + 1);
        const float middle = unit * static_cast<float>(step * step) + span / 2;
        const glm::vec3 point = glm::vec3(0, planet_radius + height, 0) + direction * middle;
        const float radius = glm::length(point);
        const float altitude = glm::clamp(radius - planet_radius, 0.0f, air_depth);
        const Medium medium = medium_at(altitude);
        const glm::vec3 kept = glm::exp(-medium.extinction * span);
        visit(
            Stretch{altitude, point / radius, medium, through * (1.0f - kept) / medium.extinction});
        through *= kept;
    }
    return through;
}

glm::vec3 rising(float rise) {
    return {std::sqrt(1 - rise * rise), rise, 0};
}

/// Both tables are finest near the horizon and near the ground.
glm::vec2 table_place(float height, float rise) {
    return {0.5f + std::copysign(0.5f * std::sqrt(std::abs(rise)), rise),
            std::sqrt(height / air_depth)};
}

template <class Value>
void tabulate(dio::Grid<glm::vec3>& table, Value value) {
    dio::for_each_cell(table.size, [&](glm::ivec2 cell) {
        const glm::vec2 place = table.center(cell);
        const float root = 2 * place.x - 1;
        table[cell] = value(place.y * place.y * air_depth, root * std::abs(root));
    });
}

} // namespace

glm::vec3 transmittance(float height, float rise) {
    return march(height, rising(rise), path_length(height, rise, false), 48, [](const Stretch&) {});
}

float horizon_rise(float height) {
    return -std::sqrt(height * (2 * planet_radius + height)) / (planet_radius + height);
}

Atmosphere::Atmosphere() {
    tabulate(transmittance_, [](float height, float rise) {
        return rise > horizon_rise(height) ? transmittance(height, rise) : glm::vec3(0);
    });
    tabulate(multiple_scattering_,
             [this](float height, float rise) { return scattered_again(height, rise); });
}

glm::vec3 Atmosphere::sunlight(float height, float rise) const {
    return transmittance_.sample(table_place(height, rise));
}

/// Light that has scattered twice, taken as even in all directions, and the geometric series of
/// all higher orders.
glm::vec3 Atmosphere::scattered_again(float height, float sun_rise) const {
    constexpr int rays = 32;
    constexpr float golden_angle = 2.399963f;
    const glm::vec3 to_sun = rising(sun_rise);
    glm::vec3 arriving(0);
    glm::vec3 returned(0);
    for (int ray = 0; ray < rays; ++ray) {
        const glm::vec3 tilt = rising(1 - static_cast<float>(2 * ray + 1) / rays);
        const float turn = golden_angle * static_cast<float>(ray);
        const glm::vec3 direction(tilt.x * std::cos(turn), tilt.y, tilt.x * std::sin(turn));
        const bool to_ground = direction.y < horizon_rise(height);
        const float length = path_length(height, direction.y, to_ground);
        const glm::vec3 through = march(height, direction, length, 10, [&](const Stretch& at) {
            const glm::vec3 scattered = (at.medium.rayleigh + at.medium.mie) * at.weight;
            arriving += scattered * sunlight(at.height, glm::dot(at.up, to_sun)) / full_sphere;
            returned += scattered;
        });
        if (to_ground)
            arriving += through * sunlight(0, sun_rise) * glm::max(sun_rise, 0.0f) *
                        (planet_albedo / std::numbers::pi_v<float>);
    }
    return arriving / (float{rays} - returned);
}

glm::vec3 Atmosphere::radiance(float height, glm::vec3 direction, glm::vec3 to_sun) const {
    const float rayleigh = rayleigh_phase(glm::dot(direction, to_sun));
    const float mie = mie_phase(glm::dot(direction, to_sun));
    glm::vec3 sum(0);
    march(height, direction, path_length(height, direction.y, false), 16, [&](const Stretch& at) {
        const glm::vec2 place = table_place(at.height, glm::dot(at.up, to_sun));
        const Medium& medium = at.medium;
        sum += at.weight *
               (transmittance_.sample(place) * (medium.rayleigh * rayleigh + medium.mie * mie) +
                multiple_scattering_.sample(place) * (medium.rayleigh + medium.mie));
    });
    return sum;
}

} // namespace skybox
