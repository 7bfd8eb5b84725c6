// What a surface of a model is made of, in the terms that Diorama shades with.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <memory>
#include <optional>
#include <string>

namespace models {

enum class Wrap { repeat, clamp, mirror };

/// An image, and how it is laid on: UVs are scaled, turned anticlockwise, and then offset.
struct Map {
    std::string file;
    std::string place; ///< Where the model's files name it.
    std::shared_ptr<const std::string>
        bytes; ///< Of an image inside the model, which `file` only names.
    glm::vec2 scale{1};
    glm::vec2 offset{0};
    float rotation = 0; ///< In radians.
    size_t uv_set = 0;
    float base = 0; ///< A value is `base + gain * texel`.
    float gain = 1;
    float bump_strength = 1;
    char channel =
        'm'; ///< Of a scalar map: r, g, b, a, l (luminance) or m (alpha, if there is any).
    std::array<Wrap, 2> wrap{};
    bool is_sharp = false; ///< Its texels show as squares.

    explicit operator bool() const { return !file.empty(); }
};

/// Each multiplies the value of its name.
enum MapSlot {
    color_map,
    opacity_map,
    specular_map,
    specular_strength_map,
    shininess_map,
    roughness_map,
    metallic_map,
    emission_map,
    bump_map,
    occlusion_map,
    coat_map,
    coat_roughness_map,
    coat_bump_map,
    sheen_map,
    sheen_roughness_map,
    transmission_map,
    thickness_map
};
constexpr size_t map_slots = thickness_map + 1;

/// What opacity means. With `guess`, the images tell, and glass keeps its highlights.
enum class Alpha { guess, opaque, mask, blend };

constexpr glm::vec3 neutral_color{0.55f};

struct Material {
    std::string name;
    glm::vec3 color = neutral_color;
    glm::vec3 specular{0.03f}; ///< Reflectance at normal incidence, where it is no metal.
    std::optional<float> specular_strength; ///< Scales that at every angle.
    float roughness = 0.58f;
    float metallic = 0;
    glm::vec3 emission{0};
    float opacity = 1;
    Alpha alpha = Alpha::guess;
    float cutoff = 0.5f; ///< The least opacity that a mask keeps.

    float coat = 0;
    float coat_roughness = 0;
    glm::vec3 sheen{0};
    float sheen_roughness = 0;

    float transmission = 0;
    float ior = 1.5f;
    float thickness = 0;     ///< In the units of its mesh.
    glm::vec3 absorption{0}; ///< For each unit of the file.

    bool has_color = false; ///< False while `color` is only the neutral default.
    bool is_exact = false;  ///< Its format leaves no doubt what its values and images mean.
    bool is_unlit = false;
    std::optional<bool> is_foliage; ///< If the scene says.
    std::array<Map, map_slots> maps;

    /// Does without an image that is missing or unreadable.
    void drop_map(MapSlot slot) {
        maps[slot] = {};
        if (slot == color_map && color == glm::vec3(1)) color = neutral_color;
        if (slot == emission_map) emission = glm::vec3(0);
        if (slot == metallic_map) metallic = 0;
    }
};

} // namespace models
