#include "soundings.hpp"

#include "waves.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <array>

namespace water {
namespace {

constexpr float unreached = 1e6f;

dio::Grid<float> depths_round(glm::i64vec2 tile, double spacing, int margin,
                              const DepthAt& depth_at) {
    dio::Grid<float> depths{glm::ivec2(sounding_side + 2 * margin)};
    const glm::dvec2 first = glm::dvec2(tile) * double{sounding_side} - static_cast<double>(margin);
    dio::for_each_cell(depths.size, [&](glm::ivec2 cell) {
        depths[cell] = static_cast<float>(
            std::min(depth_at((first + glm::dvec2(cell)) * spacing), double{open_depth}));
    });
    return depths;
}

/// Lowers each cell to the least cost of getting there from the others, by fast sweeping (Zhao
/// 2005). `cost(cell)` is that of crossing one.
template <class Cost>
void sweep(dio::Grid<float>& field, Cost cost) {
    const glm::ivec2 inner = field.size - 2;
    for (int round = 0; round < 6; ++round)
        dio::for_each_cell(inner, [&](glm::ivec2 step) {
            const glm::ivec2 cell((round & 1) != 0 ? inner.x - step.x : step.x + 1,
                                  (round & 2) != 0 ? inner.y - step.y : step.y + 1);
            float* here = &field[cell];
            const float a = std::min(here[-1], here[1]);
            const float b = std::min(here[-field.size.x], here[field.size.x]);
            if (*here <= std::min(a, b)) return;
            const float across = cost(cell);
            const float gap = std::abs(a - b);
            *here = std::min(*here, gap >= across
                                        ? std::min(a, b) + across
                                        : (a + b + std::sqrt(2 * across * across - gap * gap)) / 2);
        });
}

} // namespace

Soundings sound_shore(glm::i64vec2 tile, double spacing, const DepthAt& depth_at) {
    constexpr int margin = 32;
    constexpr auto pull = static_cast<float>(gravity);
    const dio::Grid<float> depths = depths_round(tile, spacing, margin, depth_at);
    const auto cell_size = static_cast<float>(spacing);
    dio::Grid<float> seconds(depths.size, unreached);
    dio::Grid<float> cells(depths.size, unreached);
    dio::Grid<float> crossing(depths.size);
    const auto slope_at = [&](glm::ivec2 cell) {
        const auto depth = [&](int east, int south) {
            return depths[glm::clamp(cell + glm::ivec2(east, south), {0, 0}, depths.size - 1)];
        };
        return std::max(
            glm::length(glm::vec2(depth(1, 0) - depth(-1, 0), depth(0, 1) - depth(0, -1))) /
                (2 * cell_size),
            0.015f);
    };
    // The lattice cannot tell where between its cells the shore is, but the beach's slope can.
    const auto on_beach = [&](glm::ivec2 cell) {
        return 4 * std::max(depths[cell], -5.0f) / (pull * slope_at(cell) * slope_at(cell));
    };
    dio::for_each_cell(depths.size, [&](glm::ivec2 cell) {
        constexpr float deepest = 12; // Metres, beyond which waves are no faster.
        const float depth = depths[cell];
        crossing[cell] =
            depth > 0 ? cell_size / std::sqrt(pull * std::min(depth, deepest)) : unreached;
        if (depth <= 0)
            cells[cell] = 0;
        else if (depth < open_depth && depth <= slope_at(cell) * cell_size)
            seconds[cell] = std::sqrt(on_beach(cell));
    });
    if (std::ranges::find(cells.cells, 0.0f) != cells.cells.end()) {
        sweep(seconds, [&](glm::ivec2 cell) { return crossing[cell]; });
        sweep(cells, [](glm::ivec2) { return 1.0f; });
    }

    Soundings soundings{glm::ivec2(sounding_side)};
    dio::for_each_cell(soundings.size, [&](glm::ivec2 texel) {
        const glm::ivec2 cell = texel + margin;
        const float swept = std::min(seconds[cell], 1e3f);
        soundings[texel] = {depths[cell], depths[cell] > 0 ? swept * swept : on_beach(cell),
                            1 - glm::smoothstep(0.5f * margin, 0.9f * margin, cells[cell]), 0};
    });
    return soundings;
}

Soundings sound_shelter(glm::i64vec2 tile, double spacing, const DepthAt& depth_at) {
    constexpr int margin = 24;
    constexpr int rays = 12;
    // A beach is as open as the water before it, so the nearest cells do not count.
    constexpr std::array steps{2, 3, 5, 7, 9, 12, 15, 19, 23};
    const dio::Grid<float> depths = depths_round(tile, spacing, margin, depth_at);
    Soundings soundings{glm::ivec2(sounding_side)};
    dio::for_each_cell(soundings.size,
                       [&](glm::ivec2 texel) { soundings[texel].x = depths[texel + margin]; });

    for (int ray = 0; ray < rays; ++ray) {
        const glm::vec2 way(std::cos(full_turn * ray / rays), std::sin(full_turn * ray / rays));
        std::array<glm::ivec2, steps.size()> offsets{};
        std::array<float, steps.size()> grown{};
        for (size_t index = 0; index < steps.size(); ++index) {
            offsets[index] =
                glm::ivec2(glm::round(way * static_cast<float>(steps[index]))) + margin;
            // Waves grow with the root of the open water behind them.
            grown[index] = std::sqrt(static_cast<float>(steps[index] - 1) / margin);
        }
        dio::for_each_cell(soundings.size, [&](glm::ivec2 texel) {
            float open = 1;
            for (size_t index = 0; index < steps.size(); ++index) {
                const float wet = std::clamp(depths[texel + offsets[index]] + 0.5f, 0.0f, 1.0f);
                open = std::min(open, glm::mix(grown[index], 1.0f, wet));
            }
            soundings[texel] += glm::vec4(0, 1, 2.0f * way) * (open / rays);
        });
    }
    return soundings;
}

} // namespace water
