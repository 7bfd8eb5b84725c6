// What a surface of a model is made of, in the terms that Diorama shades with.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <string>

namespace models {

/// An image, and how it is laid on.
struct Map {
    std::string file;
    std::string place; ///< Where the model's files name it.
    glm::vec2 scale{1};
    glm::vec2 offset{0};
    float base = 0; ///< A value is `base + gain * texel`.
    float gain = 1;
    float bump_strength = 1;
    char channel = 'm'; ///< Of a scalar map: r, g, b, l (luminance) or m (alpha, if there is any).
    bool clamp = false;

    explicit operator bool() const { return !file.empty(); }
};

enum MapSlot { color_map, opacity_map, specular_map, shininess_map, emission_map, bump_map };
constexpr size_t map_slots = bump_map + 1;

constexpr glm::vec3 neutral_color{0.55f};

struct Material {
    std::string name;
    glm::vec3 color = neutral_color;
    glm::vec3 specular{0.03f}; ///< Reflectance at normal incidence.
    float shininess = 16;      ///< The Blinn-Phong exponent.
    glm::vec3 emission{0};
    float opacity = 1;
    bool has_color = false; ///< False while `color` is only the neutral default.
    std::array<Map, map_slots> maps;

    /// Does without an image that is missing or unreadable.
    void drop_map(MapSlot slot) {
        maps[slot] = {};
        if (slot == color_map && color == glm::vec3(1)) color = neutral_color;
        if (slot == emission_map) emission = glm::vec3(0);
    }
};

} // namespace models
