// The radiance of a whole sky in a small table, and the diffuse light that it gives.
//
// Columns run clockwise from the sky's own north and rows from straight down to straight up, most
// closely at the horizon. Both use ratios in place of angles, so a look-up needs no trigonometry.
#pragma once

#include <diorama/grid.hpp>
#include <glm/geometric.hpp>
#include <glm/mat3x3.hpp>
#include <glm/vec3.hpp>

#include <array>

namespace skybox {

using Dome = dio::Grid<glm::vec3>;

/// The unit vector at a place (0 to 1) in a dome. self_dome_place() in sky.glsl is its inverse.
glm::vec3 dome_direction(glm::vec2 place);

/// The steradians that a cell covers.
float solid_angle(const Dome& dome, glm::ivec2 cell);

/// The mean radiance of the band just above the horizon.
glm::vec3 mean_horizon(const Dome& dome);

/// The radiance of white matte that faces along each axis (Mitchell et al. 2006).
struct AmbientCube {
    enum Side { east, west, up, down, south, north };
    std::array<glm::vec3, 6> sides{};

    /// In a frame from which `turn` leads to its own.
    AmbientCube seen_through(const glm::mat3& turn) const;
    void add(const AmbientCube& other, glm::vec3 weight);
    /// Adds the light from one direction: its radiance times its solid angle.
    void gather(glm::vec3 direction, glm::vec3 illuminance);
};

AmbientCube even_ambient(glm::vec3 color);

/// The cube as the factors of 1, x, z, y and y squared of a normal in the world, which are quicker
/// to shade with. It is exact straight up and down. `north` is that of the cube, in the world.
std::array<glm::vec3, 5> ambient_polynomial(const AmbientCube& cube, glm::vec3 north);

} // namespace skybox
