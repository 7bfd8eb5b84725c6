// One raster, or several that lie side by side, as one grid with its top to the north.
#pragma once

#include "dataset.hpp"

#include <glm/vec2.hpp>

#include <array>
#include <functional>
#include <optional>

namespace rasters {

/// GDAL's six numbers, from a column and a row to the file's own coordinates.
using Transform = std::array<double, 6>;

class Mosaic {
public:
    /// Of a file, or of a folder of them.
    explicit Mosaic(const fs::path& path);

    /// What holds for one tile holds for all.
    GDALDataset& first() const { return *first_; }
    /// In samples of the first tile's size.
    glm::ivec2 size() const { return size_; }
    const std::optional<Transform>& transform() const { return transform_; }

    /// Where a tile's samples go in a grid of the whole, of any size.
    struct Window {
        glm::ivec2 first; ///< The cell for the tile's first sample.
        glm::ivec2 size;
        glm::ivec2 step; ///< -1 along an axis that the tile has backwards.
    };

    /// Calls `read(dataset, window)` for each tile, of which only one is open at a time.
    template <class Read>
    void read(glm::ivec2 grid, Read read) const {
        for (const Tile& tile : tiles_)
            with_name_of(tile.file, [&] {
                read(&tile == tiles_.data() ? *first_ : *open_raster(tile.file),
                     window_of(tile, grid));
            });
    }

private:
    struct Tile {
        fs::path file;
        glm::dvec2 from{0}; ///< Its first corner, where the whole spans 0 to 1.
        glm::dvec2 to{1};
    };

    void add(const fs::path& file);
    void join();
    static Window window_of(const Tile& tile, glm::ivec2 grid);
    void with_name_of(const fs::path& file, const std::function<void()>& work) const;

    bool is_folder_;
    std::vector<Tile> tiles_;
    GDALDatasetUniquePtr first_;
    std::optional<Transform> transform_;
    glm::ivec2 size_{0};
};

} // namespace rasters
