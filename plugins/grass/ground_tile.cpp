#include "ground_tile.hpp"

namespace grass {
namespace {

constexpr int texel_count = tile_texels * tile_texels;
/// Heights above water are kept finite, so that they can be interpolated.
constexpr double dry_enough = 10;
/// Outweighs all the neighbours of a texel that has no land, so no blade stands over the edge.
constexpr float no_land_fertility = -1000;

} // namespace

GroundTile::GroundTile(glm::ivec2 tile, const dio::Ground& ground)
    : tile_(tile), shape_(texel_count), soil_(texel_count) {
    std::vector<glm::dvec2> points(texel_count);
    for (int texel = 0; texel < texel_count; ++texel)
        points[texel] = point(texel);
    std::vector<dio_ground_sample> samples(texel_count);
    ground.sample(points, samples);

    for (int texel = 0; texel < texel_count; ++texel) {
        const dio_ground_sample& land = samples[texel];
        if (std::isfinite(land.height)) {
            shape_[texel] = {land.height, land.normal[0], land.normal[2], 0};
            soil_[texel] = {land.color[0], land.color[1], land.color[2], land.fertility};
        } else {
            soil_[texel].a = no_land_fertility;
        }
    }
}

void GroundTile::flood(const dio::Water& water) {
    for (int texel = 0; texel < texel_count; ++texel) {
        const double above = shape_[texel].x - water.level(point(texel));
        shape_[texel].w = static_cast<float>(std::min(above, dry_enough));
    }
    dio::for_each_cell(roots_.size, [&](glm::ivec2 plot) { roots_[plot] = find_roots(plot); });
}

glm::dvec2 GroundTile::point(int texel) const {
    const glm::ivec2 place = glm::ivec2(texel % tile_texels, texel / tile_texels) - tile_margin;
    return glm::dvec2(tile_) * tile_size + glm::dvec2(place) * (plot_size / texels_per_plot);
}

RootRange GroundTile::find_roots(glm::ivec2 plot) const {
    constexpr int span = texels_per_plot + 1 + 2 * tile_margin;
    const glm::ivec2 first = plot * texels_per_plot;
    RootRange range;
    bool grows = false;
    for (int z = first.y; z < first.y + span; ++z) {
        for (int x = first.x; x < first.x + span; ++x) {
            const glm::vec4 shape = shape_[z * tile_texels + x];
            const float fertility = soil_[z * tile_texels + x].a;
            if (fertility == no_land_fertility) continue;
            range = {std::min(range.low, shape.x), std::max(range.high, shape.x)};
            grows = grows || (fertility > 0 && shape.w > 0);
        }
    }
    return grows ? range : RootRange{};
}

} // namespace grass
