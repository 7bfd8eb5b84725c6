// The land as a function of place. Tiles and the `ground` service both sample it, so they agree.
#pragma once

#include "archipelago.hpp"
#include "cover.hpp"
#include "heightmap.hpp"

#include <memory>

namespace terrain {

enum class Edge { automatic, cut, shore };

/// All that decides the land's shape and cover.
struct LandPlan {
    std::shared_ptr<const Heightmap> heightmap;
    uint32_t seed = 0;
    std::optional<glm::dvec2> size;
    std::optional<glm::vec2> height_range;
    Edge edge = Edge::automatic;
    float sea_level = 0;              ///< That the land is shaped for.
    std::optional<float> beach_level; ///< Where its beaches are, if not there.
    std::optional<double> island_size;
    std::optional<float> snow_line;
    std::vector<Site> sites;
    std::optional<double> fit; ///< A heightmap's longer side.
    float coarseness = 1;      ///< Multiplies the error that its meshes may have.

    bool operator==(const LandPlan&) const = default;
};

/// Of the heightmap or `size`, if there is either.
std::optional<glm::dvec2> size_of(const LandPlan& plan);

/// Never changes, so any thread may read it.
class Land {
public:
    explicit Land(LandPlan plan);

    /// Past a cut edge, this is the spot on the edge.
    Spot spot(glm::dvec2 xz) const;
    /// Of the slope from a point of known height to its near neighbours.
    glm::vec3 normal(glm::dvec2 xz, float height) const;

    const LandPlan& plan() const { return plan_; }
    const Climate& climate() const { return climate_; }

    /// With its beaches at the level that it is shaped for.
    const Climate& own_climate() const { return own_climate_; }
    std::optional<glm::dvec2> size() const { return size_; }
    /// There is land this far from the origin along x and z.
    glm::dvec2 reach() const { return reach_; }
    bool contains(glm::dvec2 xz) const;
    /// The lowest and highest that the land can be.
    glm::vec2 heights() const { return heights_; }
    /// Bounds the heights in a rectangle, given the range of samples taken `spacing` apart in it.
    glm::vec2 bound(glm::vec2 sampled, glm::dvec2 low, glm::dvec2 high, double spacing) const;
    /// The side of a mesh cell that is small enough for all of the land's detail.
    double finest_cell() const { return finest_cell_; }

private:
    /// The heights of the slopes round land that has a size and lies in a sea.
    struct Shore {
        float top;
        float foot;
        float floor;
    };

    void set_up_heightmap();
    void set_up_archipelago();
    Climate climate_for(float sea_level) const;
    float relief(glm::dvec2 xz) const;
    float natural_height(glm::dvec2 xz) const;

    LandPlan plan_;
    std::optional<Archipelago> archipelago_;
    float base_ = 0; // The relief is base_ + scale_ * the heightmap or archipelago.
    float scale_ = 1;
    std::optional<glm::dvec2> size_;
    glm::dvec2 reach_{1e8};
    glm::vec2 heights_{0};
    float steepest_ = 0;
    double finest_cell_ = 0.25;
    std::optional<Shore> shore_;
    Sites sites_;
    Climate own_climate_;
    Climate climate_;
};

} // namespace terrain
