#include "dome.hpp"

#include <cmath>
#include <numbers>

namespace skybox {

glm::vec3 dome_direction(glm::vec2 place) {
    // A walk round the diamond |x| + |z| = 1.
    const float north = std::abs(4 * place.x - 2) - 1;
    const float east = std::copysign(1 - std::abs(north), 0.5f - place.x);
    const float root = 2 * place.y - 1;
    const glm::vec2 level = glm::normalize(glm::vec2(east, -north)) * (1 - root * root);
    return glm::normalize(glm::vec3(level.x, root * std::abs(root), level.y));
}

float solid_angle(const Dome& dome, glm::ivec2 cell) {
    const glm::vec2 low = glm::vec2(cell) / glm::vec2(dome.size);
    const glm::vec2 high = glm::vec2(cell + 1) / glm::vec2(dome.size);
    const float width =
        glm::distance(dome_direction({low.x, 0.5f}), dome_direction({high.x, 0.5f}));
    return width * (dome_direction(high).y - dome_direction(low).y);
}

glm::vec3 mean_horizon(const Dome& dome) {
    const glm::ivec2 band(dome.size.x, dome.size.y / 8);
    glm::vec3 sum(0);
    dio::for_each_cell(band, [&](glm::ivec2 cell) {
        sum += dome[{cell.x, dome.size.y / 2 + cell.y}];
    });
    return sum / static_cast<float>(band.x * band.y);
}

AmbientCube AmbientCube::seen_through(const glm::mat3& turn) const {
    AmbientCube turned;
    for (int side = 0; side < 6; ++side) {
        const glm::vec3 normal = side % 2 == 0 ? turn[side / 2] : -turn[side / 2];
        for (int axis = 0; axis < 3; ++axis)
            turned.sides[side] +=
                sides[2 * axis + (normal[axis] < 0 ? 1 : 0)] * (normal[axis] * normal[axis]);
    }
    return turned;
}

void AmbientCube::add(const AmbientCube& other, glm::vec3 weight) {
    for (size_t side = 0; side < sides.size(); ++side)
        sides[side] += other.sides[side] * weight;
}

void AmbientCube::gather(glm::vec3 direction, glm::vec3 illuminance) {
    for (int axis = 0; axis < 3; ++axis)
        sides[2 * axis + (direction[axis] < 0 ? 1 : 0)] +=
            illuminance * (std::abs(direction[axis]) / std::numbers::pi_v<float>);
}

AmbientCube even_ambient(glm::vec3 color) {
    AmbientCube cube;
    cube.sides.fill(color);
    return cube;
}

std::array<glm::vec3, 5> ambient_polynomial(const AmbientCube& cube, glm::vec3 north) {
    const auto mean = [&](int side) { return (cube.sides[side] + cube.sides[side + 1]) / 2.0f; };
    const auto slope = [&](int side) { return (cube.sides[side] - cube.sides[side + 1]) / 2.0f; };
    const glm::vec3 level = (mean(AmbientCube::east) + mean(AmbientCube::south)) / 2.0f;
    const glm::vec3 eastwards = slope(AmbientCube::east);
    const glm::vec3 southwards = slope(AmbientCube::south);
    return {level, -north.z * eastwards - north.x * southwards,
            north.x * eastwards - north.z * southwards, slope(AmbientCube::up),
            mean(AmbientCube::up) - level};
}

} // namespace skybox
