#include "scatter.hpp"

#include <diorama/error.hpp>
#include <diorama/random.hpp>

#include <fmt/format.h>
#include <glm/common.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <numbers>

namespace models {
namespace {

constexpr double hectare = 10'000;
constexpr double full_turn = 2 * std::numbers::pi;

/// The mean of grove_mask().
constexpr float grove_share = 0.335f;

/// Value noise from 0 to 1.
float grove_noise(glm::dvec2 point, uint32_t seed) {
    const glm::i64vec2 cell = glm::floor(point);
    const glm::vec2 blend = glm::smoothstep(0.0f, 1.0f, glm::vec2(glm::fract(point)));
    const auto at = [&](int x, int y) {
        return dio::unit_float(dio::hash(seed, cell.x + x, cell.y + y));
    };
    return glm::mix(glm::mix(at(0, 0), at(1, 0), blend.x), glm::mix(at(0, 1), at(1, 1), blend.x),
                    blend.y);
}

/// 1 in a grove and 0 between groves. The second octave hides the lattice.
float grove_mask(glm::dvec2 point, uint32_t seed) {

    const float noise =
        0.7f * grove_noise(point, seed) + 0.3f * grove_noise(turned_for_groves(point), seed + 1);
    return glm::smoothstep(0.5f, 0.66f, noise);
}

template <class Number>
bool is_within(Number value, glm::vec<2, Number> range) {
    return value >= range.x && value <= range.y;
}

bool suits_land(const Habitat& habitat, const dio_ground_sample& ground, double water_level) {
    constexpr double above_waves = 0.5; // m
    constexpr float site_edge = 0.05f;
    const float slope = glm::degrees(std::acos(std::clamp(ground.normal[1], 0.0f, 1.0f)));
    return ground.height > water_level + above_waves && ground.site < site_edge &&
           is_within(ground.height, habitat.height) &&
           is_within(std::min(slope, 90.0f), habitat.slope) &&
           is_within(std::clamp(ground.fertility, 0.0f, 1.0f), habitat.fertility);
}

/// Whether the water is deep enough wherever the hull can get to.
bool suits_hull(const Habitat& habitat, glm::dvec2 place, float scale, const Landscape& landscape) {
    constexpr double under_keel = 0.4; // m
    constexpr int soundings = 20;
    constexpr int on_rim = 14;
    const double radius = habitat.reach * scale + habitat.drift;
    std::array<glm::dvec2, soundings> points{place};
    for (int index = 1; index < soundings; ++index) {
        const bool is_outer = index <= on_rim;
        const double angle = full_turn * index / (is_outer ? on_rim : soundings - on_rim - 1);
        points[index] = place + glm::dvec2(std::cos(angle), std::sin(angle)) * radius *
                                    (is_outer ? 1.05 : 0.55);
    }
    std::array<dio_ground_sample, soundings> beds{};
    landscape.sample_ground(points, beds);
    for (int index = 0; index < soundings; ++index)
        if (landscape.water_level(points[index]) <=
            beds[index].height + habitat.draught * scale + under_keel)
            return false;
    return true;
}

bool is_obstructed(const Habitat& habitat, glm::dvec2 place, const Landscape& landscape) {
    if (!habitat.clearance) return false;
    return std::ranges::any_of(landscape.obstacles, [&](const dio::Body& body) {
        const glm::dvec2 offset = place - dio::xz(body.center);
        glm::dvec2 outside(0);
        for (const int axis : {0, 1}) {
            const glm::dvec2 half = dio::xz(body.axes[2 * axis]);
            outside[axis] = std::abs(glm::dot(offset, glm::normalize(half))) - glm::length(half);
        }
        return glm::length(glm::max(outside, 0.0)) <= *habitat.clearance + habitat.drift;
    });
}

template <class Range>
void require_order(const Scatter& scatter, const char* name, Range range) {
    if (range.x > range.y)
        throw dio::InputError(scatter.place, fmt::format("{0} = [{1}, {2}] is backwards; write "
                                                         "{0} = [{2}, {1}]",
                                                         name, range.x, range.y));
}

double draw_distance(const Scatter& scatter, const Stance& stance) {
    const double limit =
        std::sqrt(max_scattered * hectare / std::numbers::pi / std::max(scatter.per_hectare, 1e-6));
    if (scatter.distance && *scatter.distance > limit)
        throw dio::InputError(
            scatter.place,
            fmt::format("{:g} a hectare out to {:g} m is more than the limit of {:g} copies; lower "
                        "per_hectare, or distance to {:.0f}",
                        scatter.per_hectare, *scatter.distance, max_scattered, std::floor(limit)));
    constexpr double distance_in_sizes = 80;
    const double size = std::max({stance.half_size.x, stance.half_size.y, stance.half_size.z}) *
                        (scatter.scale.x + scatter.scale.y);
    return scatter.distance.value_or(std::min({distance_in_sizes * size, limit, 1e5}));
}

uint32_t number_of(glm::dvec2 in_grid) {
    const glm::i64vec2 square = glm::i64vec2(glm::floor(in_grid)) & int64_t{2047};
    return static_cast<uint32_t>(square.x << 11 | square.y);
}

} // namespace

Habitat habitat_of(const Scatter& scatter, const Stance& stance, uint32_t seed) {
    require_order(scatter, "scale_range", scatter.scale);
    require_order(scatter, "height_range", scatter.height);
    require_order(scatter, "slope_range", scatter.slope);
    require_order(scatter, "fertility_range", scatter.fertility);
    const glm::dvec3 extent = glm::abs(stance.pose.middle) + stance.half_size;
    return {.per_hectare = scatter.per_hectare,
            .floats = scatter.on == Scatter::Where::water,
            .scale = scatter.scale,
            .height = scatter.height,
            .slope = scatter.slope,
            .fertility = scatter.fertility,
            .clumping = scatter.clumping,
            .grove_size = scatter.grove_size,
            .drift = scatter.on == Scatter::Where::water ? scatter.drift : 0,
            .reach = std::hypot(extent.x, extent.z),
            .draught = stance.half_size.y - stance.pose.middle.y,
            .distance = draw_distance(scatter, stance),
            .clearance = scatter.clearance,
            .seed = seed};
}

Wander wander(const Spot& spot, double drift, double time) {
    if (drift == 0) return {};
    constexpr double speed = 0.2; // m/s
    constexpr double widest_swing = 25;
    const double phase = time * speed / std::max(drift, 2.0) + 100.0 * spot.random;
    const double radius = drift * (0.7 + 0.3 * std::sin(0.37 * phase));
    const double angle = spot.random < 0.5f ? phase : -phase;
    return {glm::dvec2(std::cos(angle), std::sin(angle)) * radius,
            widest_swing * std::sin(0.83 * phase)};
}

ScatterField::ScatterField(const Habitat& habitat) : habitat_(habitat) {
    constexpr double sparsest = 1e-6;
    if (habitat.per_hectare < sparsest) return;
    // Groves thin the candidates out, so there are more of them to start with.
    const double share_kept = glm::mix(1.0f, grove_share, habitat.clumping);
    spacing_ = std::sqrt(hectare * share_kept / habitat.per_hectare);
    cells_ = dio::SlidingWindow<Cell>(dio::window_side(habitat.distance, spacing_ * cell_side));
}

void ScatterField::stream(glm::dvec2 eye, const Landscape& landscape) {
    if (cells_.side() == 0) return;
    dio::for_cells_near(eye, habitat_.distance, spacing_ * cell_side,
                        [&](glm::i64vec2 key, double) {
                            if (!cells_.find(key)) fill(cells_.claim(key), key, landscape);
                        });
}

void ScatterField::fill(Cell& cell, glm::i64vec2 key, const Landscape& landscape) const {
    std::array<glm::dvec2, cell_capacity> places{};
    std::array<uint32_t, cell_capacity> seeds{};
    size_t candidates = 0;
    for (int index = 0; index < cell_capacity; ++index) {
        const glm::i64vec2 square =
            key * int64_t{cell_side} + glm::i64vec2(index % cell_side, index / cell_side);
        const uint32_t seed = dio::hash(habitat_.seed, square.x, square.y);
        dio::Random random(seed);
        // The margin keeps neighbours apart.
        const glm::dvec2 jitter{random.uniform(0.12f, 0.88f), random.uniform(0.12f, 0.88f)};
        const glm::dvec2 place = (glm::dvec2(square) + jitter) * spacing_;
        const float grove = grove_mask(place / habitat_.grove_size, ~habitat_.seed);
        if (random.uniform() >= glm::mix(1.0f, grove, habitat_.clumping)) continue;
        places[candidates] = place;
        seeds[candidates++] = ~seed;
    }
    std::array<dio_ground_sample, cell_capacity> grounds{};
    landscape.sample_ground({places.data(), candidates}, {grounds.data(), candidates});

    for (size_t index = 0; index < candidates; ++index) {
        const glm::dvec2 place = places[index];
        const dio_ground_sample& ground = grounds[index];
        const double level = landscape.water_level(place);
        dio::Random random(seeds[index]);
        Spot spot{.position = {place.x, habitat_.floats ? level : ground.height, place.y},
                  .normal = {ground.normal[0], ground.normal[1], ground.normal[2]},
                  .scale = random.uniform(habitat_.scale.x, habitat_.scale.y),
                  .heading = random.uniform(0, 360),
                  .range = random.uniform(0.75f, 1) * static_cast<float>(habitat_.distance),
                  .random = random.uniform(),
                  .number = number_of(place / spacing_)};
        const bool suits = habitat_.floats ? level > ground.height &&
                                                 suits_hull(habitat_, place, spot.scale, landscape)
                                           : suits_land(habitat_, ground, level);
        if (!suits || is_obstructed(habitat_, place, landscape)) continue;
        cell.low = cell.count == 0 ? spot.position : glm::min(cell.low, spot.position);
        cell.high = cell.count == 0 ? spot.position : glm::max(cell.high, spot.position);
        cell.storage[cell.count++] = spot;
    }
}

} // namespace models
