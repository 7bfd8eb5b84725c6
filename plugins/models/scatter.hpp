// Places for copies of a model over endless land or water. Each comes from the seed and its square
// of a jittered grid alone, so it is the same from wherever the camera arrives.
#pragma once

#include "placement.hpp"

#include <diorama/bodies.hpp>
#include <diorama/geometry.hpp>
#include <diorama/services/ground.h>
#include <diorama/sliding_window.hpp>

#include <functional>

namespace models {

/// What a scatter asks about the world. Heights are -INFINITY where there is no land or water.
struct Landscape {
    std::function<void(std::span<const glm::dvec2>, std::span<dio_ground_sample>)> sample_ground;
    std::function<double(glm::dvec2)> water_level;
    /// The boxes of placed objects.
    std::span<const dio::Body> obstacles = {};
};

/// All that decides where copies go.
struct Habitat {
    double per_hectare = 0;
    bool floats = false;
    glm::vec2 scale{1};
    glm::dvec2 height{0};
    glm::vec2 slope{0};
    glm::vec2 fertility{0};
    float clumping = 0;
    double grove_size = 1;
    double drift = 0;
    double reach = 0;   ///< Of a copy of scale 1, sideways from its place.
    double draught = 0; ///< The same downwards.
    double distance = 0;
    std::optional<double> clearance = {};
    uint32_t seed = 0;

    bool operator==(const Habitat&) const = default;
};

/// Throws dio::InputError if the scatter contradicts itself or is too large.
Habitat habitat_of(const Scatter& scatter, const Stance& stance, uint32_t seed);

/// Takes a point to the lattice of the groves' second octave of noise.
inline glm::dvec2 turned_for_groves(glm::dvec2 point) {
    return {1.7 * point.x + 1.1 * point.y, 1.7 * point.y - 1.1 * point.x};
}

struct Spot {
    glm::dvec3 position{0}; ///< On the land or the still water.
    glm::vec3 normal{0, 1, 0};
    float scale = 1;
    float heading = 0;   ///< In degrees.
    float range = 0;     ///< The distance at which it is gone; these differ, so there is no edge.
    float random = 0;    ///< From 0 to 1.
    uint32_t number = 0; ///< Of its square in the grid, which repeats after 2048 each way.
};

/// A floating copy's offset in x and z, at most `drift` long, and its change of heading.
struct Wander {
    glm::dvec2 offset{0};
    double degrees = 0;
};
Wander wander(const Spot& spot, double drift, double time);

/// The spots round the camera, in a window of cells that never allocates.
class ScatterField {
public:
    static constexpr int cell_side = 8; // In squares of the grid, each of which has one candidate.
    static constexpr int cell_capacity = cell_side * cell_side;

    struct Cell {
        glm::dvec3 low{0}; ///< The bounds of the spots' positions.
        glm::dvec3 high{0};
        uint32_t count = 0;
        std::array<Spot, cell_capacity> storage;

        std::span<const Spot> spots() const { return {storage.data(), count}; }
    };

    explicit ScatterField(const Habitat& habitat);

    const Habitat& habitat() const { return habitat_; }

    /// Of its grid; 0 if it is empty.
    double spacing() const { return spacing_; }

    /// Fills the cells within the habitat's distance of `eye`. Others may hold spots beyond it.
    void stream(glm::dvec2 eye, const Landscape& landscape);
    /// For when the landscape has changed.
    void forget() { cells_.clear(); }

    std::span<const Cell> cells() const { return cells_.slots(); }

    template <class Visit>
    void for_spots_within(glm::dvec2 center, double radius, Visit visit) const {
        if (cells_.side() == 0) return;
        dio::for_cells_near(center, std::min(radius, habitat_.distance), spacing_ * cell_side,
                            [&](glm::i64vec2 key, double) {
                                if (const Cell* cell = cells_.find(key))
                                    for (const Spot& spot : cell->spots())
                                        if (glm::distance(dio::xz(spot.position), center) < radius)
                                            visit(spot);
                            });
    }

private:
    void fill(Cell& cell, glm::i64vec2 key, const Landscape& landscape) const;

    Habitat habitat_;
    double spacing_ = 0;
    dio::SlidingWindow<Cell> cells_;
};

} // namespace models
