#include "restoration.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace terrain {
namespace {

/// The mean of the window round each sample. Windows narrow towards the ends of a line, to stay
/// centred: a lopsided one would bend a slope.
void blur_row(const float* row, int count, int radius, std::vector<double>& sums, float* blurred) {
    for (int x = 0; x < count; ++x)
        sums[x + 1] = sums[x] + row[x];
    for (int x = 0; x < count; ++x) {
        const int reach = std::min({radius, x, count - 1 - x});
        blurred[x] = static_cast<float>(sums[x + reach + 1] - sums[x - reach]) /
                     static_cast<float>(2 * reach + 1);
    }
}

/// Moves each sample to the mean of a square round it, unless that is much further than `limit`.
/// It works in place, keeping running sums down the columns for only the rows within reach.
void smooth_within(Grid& grid, int radius, float limit) {
    const int width = grid.size.x;
    std::vector<std::vector<double>> sums(2 * radius + 2, std::vector<double>(width));
    const auto sums_above = [&](int y) -> std::vector<double>& { return sums[y % sums.size()]; };
    std::vector<double> scratch(width + 1);
    std::vector<float> blurred(width);

    int summed = 0;
    for (int y = 0; y < grid.size.y; ++y) {
        const int reach = std::min({radius, y, grid.size.y - 1 - y});
        for (; summed <= y + reach; ++summed) {
            blur_row(grid.row(summed), width, radius, scratch, blurred.data());
            std::ranges::transform(sums_above(summed), blurred, sums_above(summed + 1).begin(),
                                   std::plus());
        }
        const std::vector<double>& first = sums_above(y - reach);
        const std::vector<double>& last = sums_above(y + reach + 1);
        const double weight = 1.0 / (2 * reach + 1);
        float* row = grid.row(y);
        for (int x = 0; x < width; ++x) {
            const auto move = static_cast<float>((last[x] - first[x]) * weight - row[x]);
            const float excess = move * move / (limit * limit);
            row[x] += move / (1 + excess * excess);
        }
    }
}

} // namespace

Grid shrink(const Grid& grid) {
    Grid half((grid.size + 1) / 2);
    for (int y = 0; y < half.size.y; ++y) {
        for (int x = 0; x < half.size.x; ++x) {
            float sum = 0;
            float count = 0;
            for (int corner = 0; corner < 4; ++corner) {
                const glm::ivec2 at =
                    glm::min(glm::ivec2(2 * x + corner % 2, 2 * y + corner / 2), grid.size - 1);
                if (const float value = grid.row(at.y)[at.x]; !std::isnan(value)) {
                    sum += value;
                    count += 1;
                }
            }
            half.row(y)[x] = count > 0 ? sum / count : NAN;
        }
    }
    return half;
}

// The gentler a slope, the wider its terraces, so the blur widens from pass to pass. Rounding moved
// no sample by more than half a step: a blur that wants to move one further has met real relief.
void remove_terraces(Grid& grid, float step) {
    for (const int radius : {1, 1})
        smooth_within(grid, radius, 0.9f * step);
    for (const int radius : {2, 4, 8, 16})
        smooth_within(grid, radius, 0.22f * step);
    smooth_within(grid, 1, 0.3f * step);
}

// Pull-push interpolation (Gortler et al. 1996).
void fill_voids(Grid& grid) {
    if (std::ranges::none_of(grid.cells, [](float value) { return std::isnan(value); })) return;
    Grid half = shrink(grid);
    fill_voids(half);
    for (int y = 0; y < grid.size.y; ++y)
        for (int x = 0; x < grid.size.x; ++x)
            if (float& value = grid.row(y)[x]; std::isnan(value))
                value = half.interpolate(glm::vec2(x, y) / 2.0f - 0.25f);
}

} // namespace terrain
