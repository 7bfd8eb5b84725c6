#include "mosaic.hpp"

#include <diorama/error.hpp>

#include <fmt/format.h>
#include <glm/common.hpp>
#include <ogr_spatialref.h>

namespace rasters {
namespace {

constexpr size_t most_tiles = 4096;

bool is_turned(const Transform& transform) {
    return transform[2] != 0 || transform[4] != 0;
}

std::optional<Transform> transform_of(GDALDataset& dataset) {
    Transform transform{};
    // That is what some drivers answer for a file that says nothing.
    if (dataset.GetGeoTransform(transform.data()) != CE_None ||
        transform == Transform{0, 1, 0, 0, 0, 1})
        return std::nullopt;
    const double area = transform[1] * transform[5] - transform[2] * transform[4];
    if (!std::isnormal(area) || !std::isfinite(transform[0] + transform[3]))
        refuse("has cells of no size, or a corner that is no number");
    return transform;
}

bool are_alike(GDALDataset& one, GDALDataset& other) {
    const OGRSpatialReference* first = one.GetSpatialRef();
    const OGRSpatialReference* second = other.GetSpatialRef();
    return one.GetRasterCount() == other.GetRasterCount() &&
           std::string_view(one.GetRasterBand(1)->GetUnitType()) ==
               other.GetRasterBand(1)->GetUnitType() &&
           (first != nullptr && second != nullptr ? first->IsSame(second) != 0 : first == second);
}

} // namespace

Mosaic::Mosaic(const fs::path& path) : is_folder_(fs::is_directory(path)) {
    const std::vector<fs::path> files = is_folder_ ? tiles_in(path) : std::vector{path};
    if (files.empty()) refuse("holds no tiles");
    if (files.size() > most_tiles)
        refuse(fmt::format("holds {} tiles, over the limit of {}", files.size(), most_tiles));
    for (const fs::path& file : files)
        with_name_of(file, [&] { add(file); });
    if (transform_ && !is_turned(*transform_)) join();
}

/// Until they are joined, tiles' corners are in the files' own coordinates.
void Mosaic::add(const fs::path& file) {
    GDALDatasetUniquePtr dataset = open_raster(file);
    const std::optional<Transform> transform = transform_of(*dataset);
    const glm::dvec2 size(dataset->GetRasterXSize(), dataset->GetRasterYSize());
    Tile& tile = tiles_.emplace_back(Tile{file});
    if (transform && !is_turned(*transform)) {
        tile.from = {(*transform)[0], (*transform)[3]};
        tile.to = tile.from + size * glm::dvec2((*transform)[1], (*transform)[5]);
    } else if (is_folder_) {
        refuse("does not say where it lies, with its top to the north");
    }
    if (!first_) {
        first_ = std::move(dataset);
        transform_ = transform;
        size_ = size;
    } else if (!are_alike(*first_, *dataset)) {
        refuse(fmt::format("has another projection, unit or number of bands than {}",
                           tiles_.front().file.filename().string()));
    }
}

void Mosaic::join() {
    glm::dvec2 low(HUGE_VAL);
    glm::dvec2 high(-HUGE_VAL);
    double covered = 0;
    for (const Tile& tile : tiles_) {
        low = glm::min(low, glm::min(tile.from, tile.to));
        high = glm::max(high, glm::max(tile.from, tile.to));
        covered += std::abs((tile.to.x - tile.from.x) * (tile.to.y - tile.from.y));
    }
    const glm::dvec2 extent = high - low;
    const glm::dvec2 cell = glm::abs(tiles_.front().to - tiles_.front().from) / glm::dvec2(size_);
    const glm::dvec2 samples = glm::round(extent / cell);
    if (!(covered > 0.1 * extent.x * extent.y && std::max(samples.x, samples.y) < INT32_MAX))
        refuse("has tiles that are not adjacent: they cover under a tenth of the rectangle round "
               "them");
    size_ = samples;
    transform_ = {low.x, extent.x / size_.x, 0, high.y, 0, -extent.y / size_.y};
    for (Tile& tile : tiles_)
        for (glm::dvec2* corner : {&tile.from, &tile.to})
            *corner = glm::dvec2(corner->x - low.x, high.y - corner->y) / extent;
}

Mosaic::Window Mosaic::window_of(const Tile& tile, glm::ivec2 grid) {
    const glm::ivec2 low =
        glm::min(glm::ivec2(glm::round(glm::min(tile.from, tile.to) * glm::dvec2(grid))), grid - 1);
    const glm::ivec2 high =
        glm::max(glm::ivec2(glm::round(glm::max(tile.from, tile.to) * glm::dvec2(grid))), low + 1);
    const glm::ivec2 step(tile.to.x < tile.from.x ? -1 : 1, tile.to.y < tile.from.y ? -1 : 1);
    return {{step.x > 0 ? low.x : high.x - 1, step.y > 0 ? low.y : high.y - 1}, high - low, step};
}

void Mosaic::with_name_of(const fs::path& file, const std::function<void()>& work) const {
    try {
        work();
    } catch (const dio::InputError& error) {
        if (!is_folder_) throw;
        throw dio::InputError(
            fmt::format("its tile {} {}", file.filename().string(), error.what()));
    }
}

} // namespace rasters
