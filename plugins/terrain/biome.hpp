// What covers a real land, by its climate, height, slope and drainage.
#pragma once

#include "cover.hpp"
#include "heightmap.hpp"

namespace terrain {

/// The choices of the key `cover`.
enum class Look { classic, automatic, arid, temperate, alpine, heights };

struct Biome {
    Palette palette;
    float dryness = 0;   ///< Of level land that gathers no water.
    float thirst = 0;    ///< How much greener gullies and slopes that face the pole are.
    float washes = 0;    ///< How bare the beds of rivers are.
    float rock_from = 0; ///< The slope at which rock starts to show.
    float tree_line = 0; ///< True metres.
    float snow_line = 0;
    float poleward = -1; ///< Along z.
};

/// `heights` are the lowest and the highest, in true metres.
Biome choose_biome(Look look, const std::optional<Georeference>& place, glm::vec2 heights);

/// The land at a point, without any exaggeration.
struct Lie {
    glm::dvec2 xz;
    float height;
    glm::vec2 slope;
    glm::vec3 drainage; ///< See find_drainage().
};

/// Without sites, beaches or sea.
Cover cover_in(const Biome& biome, uint32_t seed, const Lie& lie);

} // namespace terrain
