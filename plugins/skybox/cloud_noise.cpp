#include "cloud_noise.hpp"

#include <diorama/grid.hpp>
#include <diorama/random.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace skybox {
namespace {

struct Octave {
    int cell; ///< Texels; a power of two.
    float weight;
};

/// Lowers each texel round a point to its squared distance from it, in cells.
void stamp(std::vector<float>& nearest, glm::ivec3 size, glm::vec3 point, int cell) {
    const glm::ivec3 reach = glm::min(glm::ivec3(cell), size - 1);
    const glm::ivec3 low = glm::ivec3(point) - reach;
    const glm::ivec3 high = glm::ivec3(point) + reach;
    const glm::ivec3 wrap = size - 1;
    const float scale = 1 / static_cast<float>(cell * cell);
    for (int z = low.z; z <= high.z; ++z) {
        for (int y = low.y; y <= high.y; ++y) {
            const int row = ((z & wrap.z) * size.y + (y & wrap.y)) * size.x;
            for (int x = low.x; x <= high.x; ++x) {
                const glm::vec3 offset = glm::vec3(x, y, z) - point;
                float& texel = nearest[row + (x & wrap.x)];
                texel = std::min(texel, glm::dot(offset, offset) * scale);
            }
        }
    }
}

/// Domes that meet in creases. `size` is in powers of two, and 1 deep for a flat pattern.
std::vector<float> cellular_noise(glm::ivec3 size, std::span<const Octave> octaves, uint32_t seed) {
    dio::Random random(seed);
    std::vector<float> sum(static_cast<size_t>(size.x) * size.y * size.z);
    std::vector<float> nearest;
    for (const Octave& octave : octaves) {
        nearest.assign(sum.size(), 1);
        for (int z = 0; z < size.z; z += octave.cell) {
            dio::for_each_cell(glm::ivec2(size) / octave.cell, [&](glm::ivec2 cell) {
                const glm::vec3 jitter{random.uniform(), random.uniform(),
                                       size.z > 1 ? random.uniform() : 0};
                const glm::vec3 corner(cell * octave.cell, z);
                stamp(nearest, size, corner + jitter * static_cast<float>(octave.cell),
                      octave.cell);
            });
        }
        for (size_t texel = 0; texel < sum.size(); ++texel)
            sum[texel] += octave.weight * (1 - nearest[texel]);
    }
    return sum;
}

void center_on(std::vector<float>& values, float middle) {
    const double mean =
        std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
    for (float& value : values)
        value += middle - static_cast<float>(mean);
}

void open_clearing(std::vector<float>& heights) {
    // Metres east and south of the origin: where sunlight crosses the layer from morning to
    // evening.
    constexpr glm::vec2 middle{0, 900};
    constexpr glm::vec2 radii{3600, 1300};
    constexpr float floor = -0.2f;
    constexpr int size = CloudMap::size;
    dio::for_each_cell({size, size}, [&](glm::ivec2 cell) {
        const glm::vec2 metres = glm::vec2((cell + size / 2) % size - size / 2) *
                                 static_cast<float>(CloudMap::period / size);
        const float inside =
            1 - glm::smoothstep(0.45f, 1.2f, glm::length((metres - middle) / radii));
        float& height = heights[cell.y * size + cell.x];
        height = glm::mix(height, std::min(height, floor), inside);
    });
}

} // namespace

float CloudMap::threshold(float cover) const {
    const float place = (1 - cover) * static_cast<float>(quantiles.size() - 1);
    const size_t below = std::min(static_cast<size_t>(place), quantiles.size() - 2);
    return glm::mix(quantiles[below], quantiles[below + 1], place - static_cast<float>(below));
}

CloudMap make_cloud_map(uint32_t seed) {
    constexpr std::array<Octave, 4> octaves{{{128, 0.45f}, {32, 0.75f}, {16, 0.45f}, {8, 0.2f}}};
    CloudMap map;
    map.heights = cellular_noise({CloudMap::size, CloudMap::size, 1}, octaves, dio::hash(seed, 1));
    center_on(map.heights, 0);
    open_clearing(map.heights);

    constexpr size_t stride = 37;
    std::vector<float> sample;
    for (size_t texel = 0; texel < map.heights.size(); texel += stride)
        sample.push_back(map.heights[texel]);
    std::ranges::sort(sample);
    for (size_t rank = 0; rank < map.quantiles.size(); ++rank)
        map.quantiles[rank] = sample[rank * (sample.size() - 1) / (map.quantiles.size() - 1)];
    return map;
}

std::vector<float> make_billows(uint32_t seed) {
    constexpr std::array<Octave, 3> octaves{{{16, 0.56f}, {8, 0.33f}, {4, 0.21f}}};
    std::vector<float> billows =
        cellular_noise(glm::ivec3(billows_size), octaves, dio::hash(seed, 2));
    center_on(billows, 0.5f);
    return billows;
}

} // namespace skybox
