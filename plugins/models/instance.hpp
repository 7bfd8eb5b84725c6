// What the shaders know of each copy that is drawn.
#pragma once

#include <glm/geometric.hpp>
#include <glm/gtc/type_precision.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <array>
#include <optional>

namespace models {

/// One copy of a part, as shaders/models/instance.glsl reads it.
struct Instance {
    std::array<glm::vec4, 3> rows{}; ///< Of the matrix from the mesh to the frame's coordinates.
    glm::vec2 bend{0};               ///< See Sway.
    float flutter = 0;
    float foot = 0; ///< The height from which it bends.
    float glow = 1;
    float variation = 0; ///< Of the leaves' colour and rhythm, from -1 to 1.
    float fade = 0;      ///< From the mesh (0) to the impostor (1).
    float object = 1;    ///< See name().

    // A frame ago.
    std::array<glm::vec4, 3> previous_rows{};
    glm::vec2 previous_bend{0};
    float previous_flutter = 0;
    float previous_foot = 0;

    // Whole numbers.
    uint32_t posture = 0; ///< Where its joints and weights are; see Postures.
    glm::u16vec4 color{UINT16_MAX};
    glm::u16vec2 finish{UINT16_MAX}; ///< Roughness and metalness. These multiply the materials'.

    /// What the data layers call it, as shaders/models/naming.glsl reads it: 17 bits of a record's
    /// number, and 22 that tell a scatter's copies apart.
    void name(uint32_t record, bool is_plant, std::optional<uint32_t> copy = {}) {
        const uint32_t bits = record | (is_plant ? 1U << 17U : 0) | copy.value_or(0) >> 16U << 18U;
        object = static_cast<float>(bits + 1) * (copy ? -1.0f : 1.0f);
        color.a = static_cast<uint16_t>(copy.value_or(0));
    }

    /// `shift` takes that one's coordinates to this frame's.
    void follow(const Instance& before, glm::vec3 shift = {}) {
        for (int row = 0; row < 3; ++row)
            previous_rows[row] = before.rows[row] + glm::vec4(0, 0, 0, shift[row]);
        previous_bend = before.bend;
        previous_flutter = before.flutter;
        previous_foot = before.foot + shift.y;
    }

    float scale() const { return glm::length(glm::vec3(rows[0])); }
    glm::vec3 transform(glm::vec3 point) const { return apply({point, 1}); }
    glm::vec3 orient(glm::vec3 direction) const { return apply({direction, 0}); }
    glm::vec3 apply(glm::vec4 whole) const {
        return {glm::dot(rows[0], whole), glm::dot(rows[1], whole), glm::dot(rows[2], whole)};
    }
};

} // namespace models
