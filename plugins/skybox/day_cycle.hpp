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
};

/// The hour after `time` seconds, on a clock that stands still if `day_length` is 0.
double hour_at(double time_of_day, double day_length, double time);

/// At an equinox: the sun rises due east at 6 and sets due west at 18.
Bearing sun_at(double hour);

/// The same direction with an elevation from -90 to 90.
Bearing upright(Bearing bearing);

/// Always full and opposite the sun, but on a flatter arc: it is well up when the dusk fades.
Bearing moon_opposite(Bearing sun);

/// The light of each body above the air. A real night is a million times darker than a day, so
/// these include most of the eye's adaptation: both grow as the sun sinks.
glm::vec3 sun_strength(float sun_elevation);
glm::vec3 moon_strength(float sun_elevation);

/// All but the ambient light. The direction passes from sun to moon while neither gives any light.
Light direct_light(Bearing sun);

} // namespace skybox
