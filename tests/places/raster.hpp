// Maps for tests, written by GDAL, and what the executable makes of them.
#pragma once

#include "support/scene_text.hpp"

#include <fmt/format.h>
#include <gdal_priv.h>

namespace dio::test {

struct Raster {
    glm::ivec2 size{48, 32};
    glm::dvec2 corner{380'000, 3'800'000}; ///< The top left one.
    glm::dvec2 cell{30, -30};
    int epsg = 32611; ///< UTM zone 11 north; 0 for none.
    GDALDataType type = GDT_Float32;
    int bands = 1;
    std::string driver = "GTiff";
    Words options = {};
    /// A slope that rises to the east, and twice as fast to the north.
    std::function<double(glm::ivec2 cell, int band)> value = [](glm::ivec2 at, int /*band*/) {
        return 100.0 + at.x - 2 * at.y;
    };
    std::function<void(GDALDataset&)> finish = {};

    /// Returns the path.
    std::string write(const std::string& path) const;
    /// The latitude and longitude of the middle of a cell.
    glm::dvec2 place_of(glm::dvec2 sample) const;
};

/// A place in the coordinates of a system, or the other way.
glm::dvec2 project(glm::dvec2 place, int epsg, bool backwards = false);

/// Its samples alone, without fine relief.
std::string land_of(const std::string& file, const std::string& keys = "");

/// What the `ground` service says of each x and z.
std::vector<double> heights_on(const std::string& scene, const std::vector<glm::dvec2>& points);

/// Expects land just inside a rectangle's sides, and none `slack` further out.
void expect_extent(const std::string& scene, glm::dvec2 extent, double slack = 0.002);

} // namespace dio::test
