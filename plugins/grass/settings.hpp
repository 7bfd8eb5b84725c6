// What a scene can say about its grass.
#pragma once

#include <diorama/params.hpp>

namespace grass {

inline constexpr int max_spheres = 32;
inline constexpr double max_blades_in_range = 50e6;

enum class Method { automatic, strips, tessellation };

struct Sphere {
    glm::dvec3 position{0};
    float radius = 0.5f;

    void declare(dio::Params& params);
};

struct Settings {
    float density = 250;
    float distance = 70;
    float height = 0.55f;
    float width = 0.02f;
    std::optional<glm::dvec2> size;
    float dryness = 0.2f;
    float flowers = 0.35f;
    float seed_heads = 0.25f;
    float stiffness = 1;
    float recovery = 2;
    float camera_radius = 0.25f;
    std::vector<Sphere> spheres;
    Method method = Method::automatic;
    bool cull = true;
    std::string place;

    void declare(dio::Params& params);

    /// Throws a dio::InputError if more than `max_blades_in_range` would be within `distance`.
    void check_blade_limit() const;
};

} // namespace grass
