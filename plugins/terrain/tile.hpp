// A square of the quadtree: a mesh, and finer textures for its shading.
#pragma once

#include "land.hpp"
#include "triangulation.hpp"

#include <glm/ext/vector_int2_sized.hpp>
#include <glm/ext/vector_uint4_sized.hpp>

#include <algorithm>

namespace terrain {

/// The error that a mesh aims for, as a share of its tile's size: half the space between samples.
constexpr float mesh_tolerance = 0.5f / last_sample;

struct TileKey {
    int level = 0; ///< The tile is 2^level metres a side.
    glm::i64vec2 index{0};

    double size() const { return std::ldexp(1.0, level); }
    /// The north-west corner.
    glm::dvec2 corner() const { return glm::dvec2(index) * size(); }
    TileKey child(int quarter) const;
    /// Which of its parent's it is.
    int quarter() const { return static_cast<int>((index.x & 1) + 2 * (index.y & 1)); }

    bool operator==(const TileKey&) const = default;
};

/// Each has a shader of its own, so that no pixel pays for layers that are not there.
enum class Scenery : uint8_t {
    meadow,   ///< Grass alone.
    sea_bed,  ///< Sand alone, too deep for its fine pattern to show.
    lowland,  ///< Anything but rock.
    highland, ///< Anything.
};
constexpr int scenery_count = 4;

/// The simplest scenery that includes both.
inline Scenery merge(Scenery a, Scenery b) {
    return a == b ? a : std::max({a, b, Scenery::lowland});
}

/// What is remembered of a tile after its upload.
struct TileShape {
    std::array<glm::vec2, 4> heights{}; ///< Bounds on each quarter, and on all tiles below it.
    float error = 0;                    ///< The mesh's.
    float doubt =
        0; ///< Of an exact tile: about how far the land strays from it, across its surface.
    bool bland = false;               ///< Its textures would look the same at half the resolution.
    bool is_leaf = false;             ///< It has all of the land's detail.
    std::array<Scenery, 4> scenery{}; ///< Of each quarter.
    IndexRuns runs{};
    VertexSet kept;
    Relief relief{};
};

struct Tile {
    TileShape shape;
    std::vector<Vertex> vertices;
    std::vector<uint16_t> indices;
    std::vector<glm::u8vec4> surface; ///< The normal's x and z, openness to the sky, and dryness.
    std::vector<glm::u8vec4> layers;  ///< Earth, sand, snow and rock.
};

/// A tile's textures, and the heights under them.
struct Painting {
    std::vector<glm::u8vec4> surface;
    std::vector<glm::u8vec4> layers;
    std::vector<float> heights;
};

Painting paint_square(const Land& land, glm::dvec2 corner, double spacing);

/// An exact tile's mesh keeps to this share of the usual error, whatever the land's plan.
constexpr float exact_coarseness = 0.25f;

Tile build_tile(const Land& land, TileKey key, const VertexSet& parent, bool is_exact = false);

} // namespace terrain
