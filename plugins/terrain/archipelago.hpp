// Endless islands from fractal Perlin noise.
#pragma once

#include <glm/vec2.hpp>

#include <cstdint>

namespace terrain {

/// How high the sand reaches above the sea, on land that rises `rise` metres above it.
float beach_height(float rise);

/// One field of noise says how far inland a point is, and a profile turns that into deep sea,
/// shelf, beach, meadow and mountain. For every seed, the origin is at the top of a beach with an
/// island to its north.
class Archipelago {
public:
    /// The land reaches `depth` below the coast and `rise` above it. All are in metres.
    Archipelago(uint32_t seed, double island_size, float depth, float rise);

    /// Above the coast.
    float height(glm::dvec2 xz) const;
    /// A bound on the rise for each metre.
    float steepest() const;

private:
    /// The broad features at a point. Points are in island sizes.
    struct Region {
        glm::dvec2 point;
        float inland;     ///< 0 on the coast, and about 1 under the highest peaks.
        glm::vec2 uphill; ///< Roughly the gradient of `inland`.
        float rugged;     ///< 0 for beaches and lagoons, 1 for bluffs over deep water.
    };

    Region region_at(glm::dvec2 point) const;
    float sea_bed(const Region& region, float hills) const;
    float island(const Region& region, float hills) const;
    float mountain(const Region& region) const;
    glm::dvec2 find_landing() const;
    float appeal(glm::dvec2 peak, glm::dvec2 landing) const;

    uint32_t seed_;
    double frequency_;
    float depth_;
    float rise_;
    float beach_;
    glm::dvec2 landing_; // The point at the world's origin.
};

} // namespace terrain
