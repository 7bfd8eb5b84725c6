#include "computed_sky.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace skybox {
namespace {

constexpr glm::ivec2 dome_size{96, 96};
constexpr glm::ivec2 quarter_size = {dome_size.x / 2, dome_size.y / 2};
constexpr int lowest_sun = -20; // degrees; the sky is black from here down
constexpr int highest_sun = 90;
constexpr std::array<float, 6> storeys{200, 2500, 6000, 11000, 20000, 40000}; // Metres up.
constexpr int elevations = highest_sun - lowest_sun + 1;

/// From illuminance to the radiance of white matte, and then brighter than life: a painter's sky,
/// and shadows that can be seen into.
constexpr float sky_gain = 2.0f * std::numbers::pi_v<float>;
constexpr glm::vec3 land_albedo{0.17f, 0.18f, 0.12f};

/// An even blue that carries the light from dusk to moonlight, and then keeps the night from black.
glm::vec3 night_glow(float sun_elevation) {
    constexpr glm::vec3 airglow{0.0022f, 0.0036f, 0.0075f};
    constexpr glm::vec3 blue_hour{0.007f, 0.018f, 0.038f};
    return airglow + blue_hour * glm::smoothstep(-13.0f, -2.0f, sun_elevation);
}

/// Round sunset, the eye adapts to the land and to the far brighter sky each by itself, which one
/// exposure cannot.
float twilight_lift(float sun_elevation) {
    return 0.45f * glm::smoothstep(-12.0f, -3.0f, sun_elevation) *
           (1 - glm::smoothstep(1.0f, 9.0f, sun_elevation));
}

/// Eases the glow round a low sun, which would otherwise burn out to yellow on the display.
void hold_highlights(Dome& dome, float sun_elevation) {
    const float ceiling = glm::mix(1.0f, 3.0f, glm::smoothstep(-4.0f, 30.0f, sun_elevation));
    for (glm::vec3& radiance : dome.cells)
        radiance /= 1 + radiance.r / ceiling;
}

/// Continues the horizon downwards, into the dimmer haze over a distant sea.
void fill_below_horizon(Dome& dome, float height) {
    // From high up the sky darkens, but the haze below does not.
    const int row_like_it =
        quarter_size.y + static_cast<int>(std::round(quarter_size.y / (2.0 + height / 8000)));
    const glm::vec3 depths = dome[{dome_size.x / 4, row_like_it}] * 0.8f;
    for (int row = 0; row < quarter_size.y; ++row) {
        const float share = 1 - std::exp(9 * dome_direction(dome.center({0, row})).y);
        for (int column = 0; column < dome_size.x; ++column)
            dome[{column, row}] = glm::mix(dome[{column, quarter_size.y}], depths, share);
    }
}

} // namespace

ComputedSky::ComputedSky() : views_(storeys.size() * elevations), dome_(dome_size) {}

float ComputedSky::felt_height(double height) {
    return static_cast<float>(std::clamp<double>(height, storeys.front(), storeys.back()));
}

const ComputedSky::SkyView& ComputedSky::sky_view(size_t storey, int elevation) {
    SkyView& view =
        views_[storey * elevations + std::clamp(elevation, lowest_sun, highest_sun) - lowest_sun];
    if (view.is_computed) return view;
    view = {Dome(quarter_size), {}, true};
    if (elevation <= lowest_sun) return view;

    const glm::vec3 to_sun = Bearing{0, static_cast<float>(elevation)}.direction();
    // Under a high sun, the last degrees above the horizon are a muddy yellow; look over them.
    // Three wavelengths also leave the horizon greener than a whole spectrum does.
    constexpr glm::vec3 tint{1.0f, 0.97f, 1.02f};
    // The world is drawn flat, so the horizon of a round one is raised to meet it.
    const float dip = horizon_rise(storeys[storey]) - horizon_rise(storeys.front());
    const float lift = 0.03f * glm::smoothstep(0.0f, 0.3f, to_sun.y) + 0.004f;
    dio::for_each_cell(quarter_size, [&](glm::ivec2 cell) {
        const glm::ivec2 in_dome = cell + glm::ivec2(0, quarter_size.y);
        const glm::vec3 direction = dome_direction(dome_.center(in_dome));
        const glm::vec3 lifted = glm::normalize(glm::vec3(
            direction.x, std::hypot(direction.y, lift) + dip * (1 - direction.y), direction.z));
        const glm::vec3 radiance =
            atmosphere_.radiance(storeys[storey], lifted, to_sun) * sky_gain * tint;
        const float angle = solid_angle(dome_, in_dome);
        view.eastern_sky[cell] = radiance;
        view.ambient.gather(direction, radiance * angle);
        view.ambient.gather(direction * glm::vec3(-1, 1, 1), radiance * angle);
    });

    return view;
}

/// Calls `visit(view, weight, turn)` for the views that sum to the sky. `turn` takes a direction
/// from the sun's frame to the view's.
template <class Visit>
void ComputedSky::blend(const Heavens& heavens, float height, Visit visit) {
    const size_t upper = std::clamp<size_t>(
        std::ranges::upper_bound(storeys, height) - storeys.begin(), 1, storeys.size() - 1);
    const float climbed =
        (felt_height(height) - storeys[upper - 1]) / (storeys[upper] - storeys[upper - 1]);
    const auto add_body = [&](Bearing body, glm::vec3 strength) {
        if (strength == glm::vec3(0)) return;
        const float below = std::floor(body.elevation);
        const glm::mat3 turn = glm::rotate(
            glm::mat4(1), glm::radians(body.azimuth - heavens.sun.azimuth), glm::vec3(0, 1, 0));
        for (const auto& [storey, share] : {std::pair(upper - 1, 1 - climbed), {upper, climbed}}) {
            if (share == 0) continue;
            const glm::vec3 weight = strength * share;
            visit(sky_view(storey, static_cast<int>(below)),
                  weight * (1 - (body.elevation - below)), turn);
            visit(sky_view(storey, static_cast<int>(below) + 1), weight * (body.elevation - below),
                  turn);
        }
    };
    add_body(heavens.sun, heavens.sun_strength());
    // A moonlit sky in true proportion looks like day.
    add_body(heavens.moon, heavens.moon_strength() * 0.6f);
}

Light ComputedSky::light(const Heavens& heavens) {
    const Bearing sun = heavens.sun;
    Light light = direct_light(heavens);
    light.ambient = even_ambient(night_glow(sun.elevation));
    blend(heavens, 0, [&](const SkyView& view, glm::vec3 weight, const glm::mat3& turn) {
        light.ambient.add(view.ambient.seen_through(turn), weight);
    });

    // Land fills half the view of a wall, and all the view of a face that looks down.
    AmbientCube land = even_ambient(glm::vec3(0.5f));
    land.sides[AmbientCube::up] = glm::vec3(0);
    land.sides[AmbientCube::down] = glm::vec3(1);
    light.ambient.add(land, land_albedo * light.on_level_ground());
    light.lift = twilight_lift(sun.elevation);
    return light;
}

const Dome& ComputedSky::dome(const Heavens& heavens, float height) {
    const float sun_elevation = heavens.sun.elevation;
    std::ranges::fill(dome_.cells, night_glow(sun_elevation));
    blend(heavens, height, [&](const SkyView& view, glm::vec3 weight, const glm::mat3& turn) {
        for (int column = 0; column < dome_size.x; ++column) {
            // A view is the same to the west of its body as to the east.
            const glm::vec3 heading = turn * dome_direction({dome_.center({column, 0}).x, 0.5f});
            const float quarters = 1 + heading.z / (std::abs(heading.x) + std::abs(heading.z));
            for (int row = 0; row < quarter_size.y; ++row)
                dome_[{column, quarter_size.y + row}] +=
                    view.eastern_sky.interpolate({quarters * dome_size.x / 4 - 0.5f, row}) * weight;
        }
    });
    hold_highlights(dome_, sun_elevation);
    fill_below_horizon(dome_, height);
    return dome_;
}

} // namespace skybox
