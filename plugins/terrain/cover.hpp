// What covers the land: grass, and over it earth, sand, snow and rock, by height and slope.
#pragma once

#include "sites.hpp"

#include <glm/vec3.hpp>

namespace terrain {

struct Climate {
    uint32_t seed = 0;
    float sea_level = 0;
    float beach = 0;  ///< How far above the sea the sand reaches; 0 if there is no sea.
    float summit = 0; ///< Plants thin out on the way up to this height.
    float snow_line = 0;
    float snow_belt = 1; ///< Metres of height over which the snow closes.
};

/// Each layer hides those before it where its share is over a half. Shaders roughen that edge.
struct Cover {
    float dryness = 0; ///< Of the grass.
    float earth = 0;
    float sand = 0;
    float snow = 0;
    float rock = 0;
    float fertility = 0;
    float openness = 1; ///< To the sky, beyond what its neighbours hide.
};

/// Linear albedos.
struct Palette {
    glm::vec3 grass{0.045f, 0.11f, 0.024f};
    glm::vec3 dry_grass{0.205f, 0.225f, 0.05f};
    glm::vec3 earth{0.34f, 0.26f, 0.15f};
    glm::vec3 sand{0.62f, 0.5f, 0.3f};
    glm::vec3 snow{0.85f, 0.87f, 0.9f};
    glm::vec3 rock{0.215f, 0.195f, 0.165f};
};

/// Adds sites and beaches, and takes from the fertility what they and the other layers cover.
/// `noise` frays their edges, at three scales from the broadest.
void finish_cover(const Climate& climate, const Spot& spot, glm::vec3 noise, Cover& cover);

/// That of islands, and of heightmaps that are no real land.
Cover cover_at(const Climate& climate, glm::dvec2 xz, const Spot& spot, glm::vec3 normal);

/// What layers.glsl draws, without its patterns.
glm::vec3 albedo(const Cover& cover, const Palette& palette);

} // namespace terrain
