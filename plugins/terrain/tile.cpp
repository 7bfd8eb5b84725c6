#include "tile.hpp"

#include <diorama/image.hpp>
#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec4.hpp>

namespace terrain {
namespace {

/// The land at each texel, and in a margin round them for slopes and hollows.
class Soundings {
public:
    static constexpr int margin = 2;

    Soundings(const Land& land, glm::dvec2 corner, double spacing)
        : corner_(corner), spacing_(spacing) {
        spots_.reserve(size_t{side} * side);
        for (int z = -margin; z < tile_samples + margin; ++z)
            for (int x = -margin; x < tile_samples + margin; ++x)
                spots_.push_back(land.spot(place({x, z})));
        for (int z = 0; z < tile_samples; ++z)
            for (int x = 0; x < tile_samples; ++x)
                normals_({x, z}) =
                    glm::normalize(glm::vec3(height(x - 1, z) - height(x + 1, z), 2 * spacing_,
                                             height(x, z - 1) - height(x, z + 1)));
    }

    double spacing() const { return spacing_; }
    glm::dvec2 place(glm::ivec2 texel) const { return corner_ + glm::dvec2(texel) * spacing_; }
    const Spot& spot(int x, int z) const { return spots_[(z + margin) * side + x + margin]; }
    float height(int x, int z) const { return spot(x, z).height; }
    glm::vec3 normal(int x, int z) const { return normals_({x, z}); }

    /// The mean slope up to the land round about: positive in a gully, negative on a crest.
    float hollowness(int x, int z) const {
        const float around = height(x - margin, z) + height(x + margin, z) + height(x, z - margin) +
                             height(x, z + margin);
        return (around / 4 - height(x, z)) / static_cast<float>(margin * spacing_);
    }

private:
    static constexpr int side = tile_samples + 2 * margin;

    glm::dvec2 corner_;
    double spacing_;
    std::vector<Spot> spots_;
    Samples<glm::vec3> normals_;
};

void paint_textures(const Land& land, const Soundings& samples, Tile& tile) {
    tile.surface.reserve(size_t{tile_samples} * tile_samples);
    tile.layers.reserve(size_t{tile_samples} * tile_samples);
    for (int z = 0; z < tile_samples; ++z) {
        for (int x = 0; x < tile_samples; ++x) {
            const glm::vec3 normal = samples.normal(x, z);
            const Cover cover =
                land.cover(land.climate(), samples.place({x, z}), samples.spot(x, z), normal);
            const float openness =
                cover.openness - (land.biome() ? 1.2f : 2.5f) * samples.hollowness(x, z) * normal.y;
            // 128 stands for 0, so that level ground is exactly level.
            const glm::vec2 tilt = (glm::vec2(normal.x, normal.z) * 127.0f + 128.0f) / 255.0f;
            tile.surface.push_back(dio::to_bytes({tilt, std::max(openness, 0.3f), cover.dryness}));
            tile.layers.push_back(dio::to_bytes({cover.earth, cover.sand, cover.snow, cover.rock}));
        }
    }
}

int finest_level(const Land& land) {
    return std::ilogb(land.finest_cell() * mesh_cells);
}

/// Sharp crests and cliffs get a few levels more, to keep the promise of the `ground` service.
bool is_leaf(const Land& land, TileKey key, float error) {
    constexpr float greatest_error = 0.04f; // Metres
    constexpr int spare_levels = 3;
    return key.level <= finest_level(land) - (error > greatest_error ? spare_levels : 0);
}

/// How much of an error in height the eye forgives at a place, against the `usual` metres on level,
/// dry land.
float tolerance_share(const Land& land, float coarseness, float usual, float height,
                      glm::vec3 normal) {
    constexpr float beach = 1.5f;  // Metres above and below the sea.
    constexpr float shallows = 16; // Metres below it.
    // It sees the error across the surface, which on a cliff is a small part of that in height.
    const float on_slope = 1 / std::max(normal.y * normal.y, 0.3f);
    const float level = height - land.climate().sea_level;
    if (land.climate().beach == 0 || level > beach) return on_slope * coarseness;
    const float in_shallows = std::clamp(0.8f / usual, 0.27f, 1.0f);
    // A small error moves a waterline a long way, and changes the colour of shallow water.
    return on_slope * (level < -shallows ? 2 * coarseness
                                         : std::min({0.3f + std::abs(level) / beach,
                                                     level < 0 ? in_shallows : 1.0f, coarseness}));
}

/// How far the land may lie from the chords between its samples, by how they curve.
float sagging(const Soundings& samples) {
    float most = 0;
    dio::for_each_cell(glm::ivec2(tile_samples - 2), [&](glm::ivec2 cell) {
        const int x = cell.x + 1;
        const int z = cell.y + 1;
        const float twice = 2 * samples.height(x, z);
        const float curve = std::abs(samples.height(x - 1, z) + samples.height(x + 1, z) - twice) +
                            std::abs(samples.height(x, z - 1) + samples.height(x, z + 1) - twice);
        most = std::max(most, curve / 8 * samples.normal(x, z).y);
    });
    return most;
}

Mesh mesh_of(const Land& land, TileKey key, const Soundings& samples, const VertexSet& parent,
             bool is_exact) {
    const float coarseness = is_exact ? exact_coarseness : land.plan().coarseness;
    const float usual = mesh_tolerance * static_cast<float>(key.size());
    const float finest =
        std::min(0.015f * std::max(coarseness * coarseness, 1.0f), 0.028f); // Metres
    const bool is_finest = key.level <= finest_level(land);

    Samples<float> heights;
    Samples<float> tolerances;
    for (int z = 0; z < tile_samples; ++z) {
        for (int x = 0; x < tile_samples; ++x) {
            heights({x, z}) = samples.height(x, z);
            tolerances({x, z}) =
                is_finest ? std::min(usual, finest)
                          : usual * tolerance_share(land, coarseness, usual, samples.height(x, z),
                                                    samples.normal(x, z));
        }
    }
    return triangulate(heights, tolerances, parent, key.quarter());
}

Scenery scenery_of(glm::u8vec4 layers, float depth) {
    constexpr int unseen = 12;       // In 255ths: too little of a layer to show.
    constexpr float deep_sea = 5.5f; // Metres; a little more than DEEP in layers.glsl.
    if (layers.w > unseen) return Scenery::highland;
    if (layers.x > unseen || layers.z > unseen) return Scenery::lowland;
    if (layers.y <= unseen) return Scenery::meadow;
    return layers.y >= 255 - unseen && depth > deep_sea ? Scenery::sea_bed : Scenery::lowland;
}

void summarise_quarter(const Land& land, const Soundings& samples, int quarter, Tile& tile) {
    const glm::ivec2 first = quarter_offset(quarter) * (last_sample / 2);
    const glm::ivec2 last = first + last_sample / 2;
    glm::vec2 range(HUGE_VALF, -HUGE_VALF);
    Scenery& scenery = tile.shape.scenery[quarter];
    for (int z = first.y; z <= last.y; ++z) {
        for (int x = first.x; x <= last.x; ++x) {
            const float height = samples.height(x, z);
            range = {std::min(range.x, height), std::max(range.y, height)};
            const Scenery here =
                scenery_of(tile.layers[z * tile_samples + x], land.climate().sea_level - height);
            scenery = glm::ivec2(x, z) == first ? here : merge(scenery, here);
        }
    }
    tile.shape.heights[quarter] =
        land.bound(range, samples.place(first), samples.place(last), samples.spacing());
}

bool is_bland(const std::vector<glm::u8vec4>& texels) {
    constexpr int unnoticed = 8; // A second difference, in 255ths.
    for (int z = 1; z < last_sample; ++z) {
        for (int x = 1; x < last_sample; ++x) {
            const int at = z * tile_samples + x;
            for (const int step : {1, tile_samples}) {
                const glm::ivec4 bend = glm::ivec4(texels[at - step]) - 2 * glm::ivec4(texels[at]) +
                                        glm::ivec4(texels[at + step]);
                if (any(greaterThan(glm::abs(bend), glm::ivec4(unnoticed)))) return false;
            }
        }
    }
    return true;
}

} // namespace

TileKey TileKey::child(int quarter) const {
    return {level - 1, index * int64_t{2} + glm::i64vec2(quarter_offset(quarter))};
}

Painting paint_square(const Land& land, glm::dvec2 corner, double spacing) {
    const Soundings samples(land, corner, spacing);
    Tile tile;
    paint_textures(land, samples, tile);
    Painting painting{std::move(tile.surface), std::move(tile.layers)};
    dio::for_each_cell(glm::ivec2(tile_samples), [&](glm::ivec2 cell) {
        painting.heights.push_back(samples.height(cell.x, cell.y));
    });
    return painting;
}

Tile build_tile(const Land& land, TileKey key, const VertexSet& parent, bool is_exact) {
    const Soundings samples(land, key.corner(), key.size() / last_sample);
    Mesh mesh = mesh_of(land, key, samples, parent, is_exact);
    Tile tile{{.error = mesh.error,
               .is_leaf = is_leaf(land, key, mesh.error),
               .runs = mesh.runs,
               .kept = mesh.kept,
               .relief = mesh.relief},
              std::move(mesh.vertices),
              std::move(mesh.indices)};
    paint_textures(land, samples, tile);
    for (int quarter = 0; quarter < 4; ++quarter)
        summarise_quarter(land, samples, quarter, tile);
    if (is_exact)
        tile.shape.doubt =
            exact_coarseness * mesh_tolerance * static_cast<float>(key.size()) + sagging(samples);
    tile.shape.bland = is_bland(tile.surface) && is_bland(tile.layers);
    return tile;
}

} // namespace terrain
