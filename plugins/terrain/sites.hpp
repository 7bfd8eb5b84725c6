// Places that are flattened for buildings and paths.
#pragma once

#include <diorama/params.hpp>

#include <cmath>
#include <functional>

namespace terrain {

/// A disc round `position`, or a path between `from` and `to`.
struct Site {
    std::optional<glm::dvec2> position;
    std::optional<glm::dvec2> from;
    std::optional<glm::dvec2> to;
    std::optional<float> radius;
    std::optional<float> height;
    std::optional<float> blend;
    bool bare = true;
    std::string place;

    void declare(dio::Params& params);
    bool operator==(const Site&) const = default;
};

/// The land at a point, after the sites have had their way.
struct Spot {
    float height = 0;
    float site = 0; ///< 1 on a site, falling to 0 at the edge of its slopes.
    float bare = 0; ///< 1 on a bare site, falling to 0 over its verge.
};

class Sites {
public:
    using NaturalHeight = std::function<float(glm::dvec2)>;

    Sites() = default;
    /// Each site is cut into the land as those before it left it. Throws a dio::InputError if one
    /// is neither a disc nor a path.
    Sites(const std::vector<Site>& sites, const NaturalHeight& natural);

    Spot apply(glm::dvec2 xz, float natural_height) const;
    /// Widens a range of heights to hold those of the sites that touch a rectangle.
    void widen(glm::vec2& heights, glm::dvec2 low, glm::dvec2 high) const;

private:
    /// All points near a line segment, which for a disc has no length.
    struct Capsule {
        glm::dvec2 start;
        glm::dvec2 span;
        float radius;
        float blend;
        bool bare;
        glm::dvec2 low{0}; // The bounds, slopes included.
        glm::dvec2 high{0};
        std::vector<float> profile = {}; // Heights at even steps from start to end.

        void apply(glm::dvec2 xz, Spot& spot) const;
    };

    static Capsule outline(const Site& site);
    std::vector<float> survey(const Capsule& capsule, const NaturalHeight& natural) const;
    glm::ivec2 cell_of(glm::dvec2 xz) const;

    static constexpr int cells_across = 32;

    std::vector<Capsule> capsules_;
    // A grid over all the sites lists those that reach into each cell.
    glm::dvec2 low_{HUGE_VAL};
    glm::dvec2 high_{-HUGE_VAL};
    std::vector<std::vector<uint32_t>> cells_;
};

} // namespace terrain
