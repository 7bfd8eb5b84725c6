// The Earth's air, after Hillaire 2020, "A Scalable and Production Ready Sky and Atmosphere
// Rendering Technique". Heights are metres above the sea; `rise` is the sine of an elevation.
#pragma once

#include <diorama/grid.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

namespace skybox {

/// The share of light that gets from space to a height, ignoring that the planet may be in the way.
glm::vec3 transmittance(float height, float rise);

/// The `rise` of the horizon, which is negative.
float horizon_rise(float height);

/// Holds the tables that do not depend on where the sun is.
class Atmosphere {
public:
    Atmosphere();

    /// The sky's radiance in a direction, under a sun that gives an illuminance of 1.
    glm::vec3 radiance(float height, glm::vec3 direction, glm::vec3 to_sun) const;

private:
    glm::vec3 sunlight(float height, float rise) const;
    glm::vec3 scattered_again(float height, float sun_rise) const;

    dio::Grid<glm::vec3> transmittance_{{96, 24}};
    dio::Grid<glm::vec3> multiple_scattering_{{40, 8}};
};

} // namespace skybox
