// Where the sun and the moon are, and the direct light that they give.
#pragma once

#include "light.hpp"

namespace skybox {

constexpr float latitude = 35; ///< Degrees north.

/// Degrees; the azimuth runs clockwise from north.
struct Bearing {
    float azimuth = 0;
    float elevation = 0;

    glm::vec3 direction() const;
    bool operator==(const Bearing&) const = default;
};

/// All that is beyond the air, at one moment.
struct Heavens {
    /// With a moon that is always full and opposite the sun, but on a flatter arc, so that it is
    /// well up when the dusk fades.
    Heavens(Bearing sun_bearing = {});

    Bearing sun;
    Bearing moon;
    float moon_lit = 1;   ///< The share of its disc.
    bool is_real = false; ///< Then the moon may be up by day.
    Bearing pole{0, latitude};
    float turn = 0; ///< Degrees that the stars have turned about it.

    /// A real night is a million times darker than a day, so these include most of the eye's
    /// adaptation: both grow as the sun sinks. They are the light above the air.
    glm::vec3 sun_strength() const;
    glm::vec3 moon_strength() const;

    bool operator==(const Heavens&) const = default;
};

/// The hour after `time` seconds, on a clock that stands still if `day_length` is 0.
double hour_at(double time_of_day, double day_length, double time);

/// The seconds in which an even clock gets as far as one does in `time` whose night, from 19 to 5,
/// takes `night_length`.
double hastened(double time_of_day, double day_length, double night_length, double time);

/// At an equinox: the sun rises due east at 6 and sets due west at 18.
Bearing sun_at(double hour);

/// The same direction with an elevation from -90 to 90.
Bearing upright(Bearing bearing);

/// All but the ambient light. The direction passes from sun to moon while neither gives any light.
Light direct_light(const Heavens& heavens);

} // namespace skybox
