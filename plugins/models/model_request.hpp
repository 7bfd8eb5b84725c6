// What a scene wants of a model's file.
#pragma once

#include "model_data.hpp"

#include <compare>

namespace models {

enum class Up { y, z };

/// A point or direction of a file, with Y up.
inline glm::dvec3 upright(glm::dvec3 vector, Up up) {
    return up == Up::z ? glm::dvec3(vector.x, vector.z, -vector.y) : vector;
}

inline glm::dmat4 upright_matrix(Up up) {
    return {glm::dmat3(upright({1, 0, 0}, up), upright({0, 1, 0}, up), upright({0, 0, 1}, up))};
}

/// What the scene says in the materials' place. Each copy has its own colour, roughness and
/// metalness, so for those it only says that it will.
struct Overrides {
    bool color = false;
    bool roughness = false;
    bool metallic = false;
    std::string texture;
    Alpha alpha = Alpha::guess;
    std::optional<bool> is_sharp;
    std::optional<bool> is_foliage;

    auto operator<=>(const Overrides&) const = default;
};

struct ModelRequest {
    std::string path;
    Up up = Up::y;
    std::vector<std::string> parts; ///< The objects, groups or nodes that move by themselves.
    std::string variant;
    bool is_animated = false;
    Overrides overrides;

    auto operator<=>(const ModelRequest&) const = default;
};

} // namespace models
