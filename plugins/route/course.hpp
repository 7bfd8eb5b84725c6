// A route as it lies on the land.
#pragma once

#include "route_file.hpp"

#include <diorama/services.hpp>

#include <functional>

namespace route {

struct Station {
    glm::dvec3 position;
    double along;   ///< Level metres from the start, without the gaps.
    bool ends_line; ///< Nothing joins it to the next.
};

struct Course {
    std::vector<Station> stations; ///< Close enough together to follow the land.
    std::vector<glm::dvec3> markers;
    double nearest_miss =
        HUGE_VAL; ///< Metres by which the file's points are off the map, if any are.
    double furthest_miss = 0;

    double length() const { return stations.empty() ? 0 : stations.back().along; }
    /// It must have stations.
    glm::dvec3 at(double along) const;
};

using Locate = std::function<dio::Earth::Spot(glm::dvec2 place)>;
/// Not finite where there is no land.
using HeightAt = std::function<double(glm::dvec2 xz)>;

/// Leaves out what is off the land.
Course lay_course(const Features& features, const Locate& locate, const HeightAt& height_at);

} // namespace route
