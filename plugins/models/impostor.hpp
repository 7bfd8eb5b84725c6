// A distant plant as one quad: pictures of its colour, normals and depth from all round, which are
// lit and shadowed like any surface. Simplifying the mesh instead would destroy the leaf cards.
#pragma once

#include "mesh.hpp"
#include "mipmaps.hpp"

#include <glm/mat3x2.hpp>

#include <memory>

namespace models {

/// The viewpoints, which shaders get as inputs. Azimuths go round from +Z towards +X.
constexpr int impostor_azimuths = 16;
constexpr int impostor_elevations = 6;
constexpr float impostor_lowest = -20; // degrees
constexpr float impostor_rise = 20;    // degrees from one ring of viewpoints to the next
constexpr int impostor_pixels = 96;

/// A material, as far as it shows from afar.
struct Paint {
    glm::vec3 color{1};                    ///< Linear.
    std::shared_ptr<const Mipmaps> cutout; ///< sRGB and alpha, which multiply the colour; or null.
    glm::mat3x2 uv_to_texture{1};
    bool is_foliage = false;
};

/// Rows run from the bottom up.
struct ImpostorView {
    Mipmaps color; ///< Square roots of the albedo, and coverage.
    Mipmaps shape; ///< The normal and the depth towards the eye, in radii, each from -1 to 1.
};

struct Impostor {
    glm::vec2 half_size{0}; ///< Of the quad, round the mesh's middle.
    /// The line that the plant grows along: x and z at y = 0, and their change for each unit of y.
    /// Shifting the pictures to agree on it keeps a leaning trunk in place between viewpoints.
    glm::vec4 spine{0};
    std::vector<ImpostorView> views; ///< Ring by ring, from the lowest.
};

/// Rasterises on the CPU, so that it runs as a job and needs no shader. `paints` go by material.
Impostor bake_impostor(const Mesh& mesh, std::span<const Paint> paints);

} // namespace models
