// Where a map is on Earth. A place is a latitude and a longitude in degrees, and a point of the map
// runs from (0, 0) at its top left corner to (1, 1).
#pragma once

#include <diorama/grid.hpp>
#include <diorama/map.h>

#include <glm/mat2x3.hpp>
#include <glm/vec3.hpp>

#include <functional>

namespace terrain {

class Georeference {
public:
    /// `place_at` gives the place of a point.
    explicit Georeference(const std::function<glm::dvec2(glm::dvec2)>& place_at);
    explicit Georeference(const dio_map& map);

    glm::dvec2 place_at(glm::dvec2 point) const;

    struct Found {
        glm::dvec2 point; ///< Beyond the edges, in the right direction and at the right distance.
        double off_map;   ///< Metres.
    };
    Found find(glm::dvec2 place) const;

    /// Metres on the ground, along its middle row and its middle column.
    glm::dvec2 extent() const;

private:
    glm::dvec3 zenith_at(glm::dvec2 point) const;
    glm::dmat2x3 slopes_at(glm::dvec2 point) const;

    /// Unit vectors, which unlike angles have no trouble at a pole or the date line.
    dio::Grid<glm::dvec3> zeniths_{glm::ivec2(DIO_MAP_PLACES)};
};

} // namespace terrain
