#include "grid.hpp"

#include <diorama/geometry.hpp>

#include <glm/ext/matrix_transform.hpp>

#include <array>

namespace bounce {
namespace {

/// Of a cell. People build at round numbers, and a surface on the border of two cells is in
/// neither.
constexpr double stagger = 0.371;

/// Widths from a grid to the eye of its views, which some shaders take for the start of all rays.
constexpr float standoff = 4;

} // namespace

Grid Grid::round(glm::dvec3 point, glm::dvec3 lead, double cell) {
    return {glm::round(point / cell + lead - GRID_SIDE / 2.0 - stagger), cell};
}

glm::dvec3 Grid::corner() const {
    return (glm::dvec3(first) + stagger) * cell;
}

glm::mat4 Grid::view(int face, glm::dvec3 origin) const {
    glm::dvec3 back(0);
    back[face / 2] = face % 2 == 0 ? 1 : -1;
    const glm::dvec3 eye = corner() + width() / 2 + back * (width() * (standoff + 0.5));
    return glm::translate(glm::dmat4(glm::transpose(dio::level_axes(back))), origin - eye);
}

glm::mat4 Grid::projection() const {
    glm::mat4 matrix = dio::orthographic(glm::dvec3(width() / 2));
    matrix[3][2] += standoff;
    return matrix;
}

int cascade_due(uint32_t age) {
    constexpr std::array turns{0, 1, 2, 0, 1, 3};
    return turns.at(age % turns.size());
}

} // namespace bounce
