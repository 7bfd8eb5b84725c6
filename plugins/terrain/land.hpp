// The land as a function of place. Tiles and the `ground` service both sample it, so they agree.
#pragma once

#include "archipelago.hpp"
#include "biome.hpp"
#include "cover.hpp"
#include "heightmap.hpp"
#include "mainland.hpp"
#include "sea.hpp"

#include <atomic>
#include <memory>
#include <mutex>

namespace terrain {

enum class Landform { islands, mainland };
enum class Edge { automatic, cut, shore, plinth };

/// What is worked out once from a heightmap, to draw it as a real land.
class Country {
public:
    explicit Country(std::shared_ptr<const Heightmap> map);

    const Sea& sea() const { return sea_; }
    /// Any thread. The first call finds it, so that is left to a worker.
    const dio::Grid<glm::vec3>& drainage() const;

private:
    std::shared_ptr<const Heightmap> map_;
    Sea sea_;
    mutable std::once_flag once_;
    mutable std::atomic<bool> is_found_ = false;
    mutable dio::Grid<glm::vec3> drainage_;
};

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

    Landform landform = Landform::islands;
    float exaggeration = 1;
    bool auto_levels = false;

    // Of a real land.
    std::shared_ptr<const Country> country; ///< Null for the classic look.
    Look look = Look::classic;
    float relief = 1;
    std::optional<bool> sea;
    bool has_water = false; ///< Another plugin draws the sea.

    bool operator==(const LandPlan&) const = default;
};

/// Of the heightmap or `size`, if there is either.
std::optional<glm::dvec2> size_of(const LandPlan& plan);

/// Whether its shades are all so dark that they may be metres.
bool is_dim(const Heightmap& map);

/// Never changes, so any thread may read it.
class Land {
public:
    explicit Land(LandPlan plan);

    /// Past a cut edge, this is the spot on the edge.
    Spot spot(glm::dvec2 xz) const;
    /// Of the slope from a point of known height to its near neighbours.
    glm::vec3 normal(glm::dvec2 xz, float height) const;

    /// In the climate that is drawn, or in the land's own.
    Cover cover(const Climate& climate, glm::dvec2 xz, const Spot& spot, glm::vec3 normal) const;

    const LandPlan& plan() const { return plan_; }
    const Climate& climate() const { return climate_; }

    /// With its beaches at the level that it is shaped for.
    const Climate& own_climate() const { return own_climate_; }
    std::optional<glm::dvec2> size() const { return size_; }
    /// From edge to edge of a heightmap's cells: a cell more than its size.
    glm::dvec2 whole_size() const { return whole_size_; }
    /// Of a real land.
    const std::optional<Biome>& biome() const { return biome_; }
    bool has_plinth() const { return has_plinth_; }
    /// It draws its sea itself, with the share of it in place of sand and its shallowness in place
    /// of dryness.
    bool paints_sea() const { return paints_sea_; }
    /// The height in the file, or without exaggeration, is x + y times that in the scene.
    glm::vec2 to_true_height() const { return to_true_height_; }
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
    void set_up_noise();
    Climate climate_for(float sea_level) const;
    float relief(glm::dvec2 xz) const;
    float natural_height(glm::dvec2 xz) const;
    void set_up_country();
    float real_relief(glm::dvec2 xz, glm::dvec2 place) const;

    LandPlan plan_;
    std::optional<Archipelago> archipelago_;
    std::optional<Mainland> mainland_;
    float base_ = 0; // The relief is base_ + scale_ * the heightmap or the noise.
    float scale_ = 1;
    std::optional<glm::dvec2> size_;
    glm::dvec2 whole_size_{1};
    glm::dvec2 cell_{1}; // The heightmap's.
    glm::vec2 to_true_height_{0, 1};
    std::optional<Biome> biome_;
    bool has_plinth_ = false;
    bool paints_sea_ = false;
    bool sinks_sea_ = false; // Under another plugin's water, as the survey has no bed.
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
