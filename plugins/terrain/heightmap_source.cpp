#include "heightmap_source.hpp"

#include "restoration.hpp"
#include "sea.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>

namespace terrain {
namespace {

/// The metres between samples that give it the slopes of hill country.
double likely_spacing(const Grid& grid) {
    constexpr double usual_slope = 0.2;
    double sum = 0;
    dio::for_each_cell(grid.size - 1, [&](glm::ivec2 cell) {
        sum += std::abs(grid[cell + glm::ivec2(1, 0)] - grid[cell]);
    });
    return std::clamp(std::round(sum / static_cast<double>(grid.cells.size()) / usual_slope), 1.0,
                      1000.0);
}

} // namespace

std::string about(const dio::Path& file, const std::string& remark) {
    return fmt::format("{}{}heightmap \"{}\" {}", file.place, file.place.empty() ? "" : ": ",
                       file.path, remark);
}

void refuse(const dio::Path& file, const std::string& cause) {
    throw dio::InputError(about(file, cause));
}

void check_size(const dio::Path& file, glm::dvec2 size) {
    if (std::min(size.x, size.y) < 2)
        refuse(file, fmt::format("has {} x {} samples; it needs 2 each way", size.x, size.y));
    if (std::max(size.x, size.y) > largest_heightmap)
        refuse(file, fmt::format("has {} x {} samples, and the limit is {} each way; crop it or "
                                 "scale it down",
                                 size.x, size.y, largest_heightmap));
}

float metres_or_void(float value) {
    constexpr float deepest = -12000;
    constexpr float highest = 1e6;
    return value > deepest && value < highest && value != -9999 ? value : NAN;
}

Heightmap from_metres(Grid grid, const HeightmapFile& source, Provenance provenance) {
    if (std::ranges::all_of(grid.cells, [](float value) { return std::isnan(value); }))
        refuse(source.file, "holds only voids; check its format and byte_order");
    if (source.height_unit)
        for (float& height : grid.cells)
            height *= *source.height_unit;
    if (provenance.is_real) flood_coastal_voids(grid);
    fill_voids(grid);
    if (provenance.is_real && !provenance.extent) {
        provenance.extent = glm::dvec2(grid.size - 1) * likely_spacing(grid);
        provenance.is_extent_guessed = true;
    }
    return {std::move(grid), Heightmap::Unit::metre, std::move(provenance)};
}

Heightmap from_floats(Grid grid, const HeightmapFile& source, Provenance provenance) {
    const auto is_number = [](float value) { return !std::isnan(value); };
    const auto is_beyond = [](float value) { return value < 0 || value > 1; };
    const bool are_shades =
        source.encoding == Encoding::grey ||
        (source.encoding != Encoding::metres && std::ranges::none_of(grid.cells, is_beyond));
    if (!are_shades || std::ranges::none_of(grid.cells, is_number))
        return from_metres(std::move(grid), source, std::move(provenance));
    fill_voids(grid);
    provenance.is_real = false;
    return {std::move(grid), Heightmap::Unit::shade, std::move(provenance)};
}

Provenance real_land(glm::ivec2 samples, std::optional<Georeference> place, glm::dvec2 extent) {
    // A survey's own metres stand, unless its projection stretches them as Mercator's does.
    if (place && !(glm::distance(place->extent(), extent) < 0.005 * glm::length(extent)))
        extent = place->extent();
    Provenance provenance{.place = std::move(place), .is_real = true};
    if (std::isnormal(extent.x * extent.y))
        provenance.extent = glm::abs(extent) * glm::dvec2(samples - 1) / glm::dvec2(samples);
    return provenance;
}

} // namespace terrain
