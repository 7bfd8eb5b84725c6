#include "land.hpp"

#include "noise.hpp"
#include "ramp.hpp"

#include <diorama/random.hpp>

#include <glm/common.hpp>
#include <glm/geometric.hpp>

namespace terrain {
namespace {

constexpr glm::vec2 usual_island_heights{-30, 190};
constexpr glm::vec2 usual_mainland_heights{-60, 2600};
constexpr float shore_slope = 1.1f;

glm::vec2 ordered(glm::vec2 range) {
    return {std::min(range.x, range.y), std::max(range.x, range.y)};
}

} // namespace

std::optional<glm::dvec2> size_of(const LandPlan& plan) {
    if (!plan.heightmap) return plan.size;
    const glm::dvec2 size =
        plan.size.value_or(plan.heightmap->extent().value_or(plan.heightmap->size() - 1));
    return plan.fit ? size * (*plan.fit / std::max(size.x, size.y)) : size;
}

bool is_dim(const Heightmap& map) {
    constexpr float highest_land = 9000.0f / 65535;
    return map.unit() == Heightmap::Unit::shade && map.highest() < highest_land &&
           map.highest() > map.lowest();
}

Land::Land(LandPlan plan) : plan_(std::move(plan)), size_(size_of(plan_)) {
    if (plan_.heightmap)
        set_up_heightmap();
    else
        set_up_noise();

    if (plan_.country) set_up_country();

    const bool has_sea = heights_.x < plan_.sea_level && (!biome_ || plan_.has_water);
    if (size_ && (plan_.edge == Edge::shore || (plan_.edge == Edge::automatic && has_sea))) {
        constexpr float open_sea = 30; // Metres deep: enough for water to hide its bed.
        shore_ = {heights_.y, std::min(heights_.x, plan_.sea_level - 1),
                  std::min(heights_.x, plan_.sea_level - open_sea)};
        heights_.x = shore_->floor;
        steepest_ += 4 * shore_slope;
    } else if (size_) {
        // A survey's samples are the middles of its cells.
        const bool has_cells =
            plan_.heightmap && plan_.heightmap->provenance().is_real && !plan_.size && !plan_.fit;
        reach_ = (has_cells ? whole_size_ : *size_) / 2.0;
        has_plinth_ = plan_.edge == Edge::plinth || (plan_.edge == Edge::automatic && biome_);
    }
    climate_ = own_climate_ = climate_for(plan_.sea_level);
    if (plan_.beach_level) {
        const Climate flooded = climate_for(*plan_.beach_level);
        climate_.sea_level = flooded.sea_level;
        climate_.beach = flooded.beach;
    }
    sites_ = Sites(plan_.sites, [this](glm::dvec2 xz) { return natural_height(xz); });
    sites_.widen(heights_, -reach_, reach_);
}

void Land::set_up_heightmap() {
    const Heightmap& map = *plan_.heightmap;
    const glm::dvec2 cells = map.size() - 1;
    const glm::dvec2 size = size_.value_or(cells);

    if (map.unit() == Heightmap::Unit::shade) {
        const glm::vec2 range =
            plan_.height_range.value_or(glm::vec2(0, std::max(size.x, size.y) / 10));
        base_ = range.x;
        scale_ = range.y - range.x;
        if (plan_.auto_levels && is_dim(map)) {
            scale_ /= map.highest() - map.lowest();
            base_ -= scale_ * map.lowest();
        }
    } else if (const auto range = plan_.height_range) {
        scale_ = (range->y - range->x) / std::max(map.highest() - map.lowest(), 1e-3f);
        base_ = range->x - scale_ * map.lowest();
    }
    base_ *= plan_.exaggeration;
    scale_ *= plan_.exaggeration;
    const bool is_true = map.unit() == Heightmap::Unit::metre && scale_ != 0;
    to_true_height_ =
        is_true ? glm::vec2(-base_, 1) / scale_ : glm::vec2(0, 1 / plan_.exaggeration);
    cell_ = size / cells;
    whole_size_ = size + cell_;
    heights_ = ordered(base_ + scale_ * glm::vec2(map.lowest(), map.highest()));

    const double spacing = std::min(size.x / cells.x, size.y / cells.y);
    steepest_ = 1.5f * std::abs(scale_) * map.largest_step() / static_cast<float>(spacing);
    finest_cell_ = glm::clamp(spacing / 2, 1e-3, finest_cell_);
}

void Land::set_up_noise() {
    const bool is_mainland = plan_.landform == Landform::mainland;
    heights_ = ordered(plan_.height_range.value_or(
        (is_mainland ? usual_mainland_heights : usual_island_heights) + plan_.sea_level));
    base_ = glm::clamp(plan_.sea_level, heights_.x, heights_.y);
    const float rise = heights_.y - base_;
    // Low islands are small, so that they still have slopes to look at.
    const double usual_size = std::max({40.0 * std::sqrt(rise), 5.2 * rise, 100.0});
    if (plan_.exaggeration != 1) heights_ = base_ + (heights_ - base_) * plan_.exaggeration;
    to_true_height_ = glm::vec2(base_ * (plan_.exaggeration - 1), 1) / plan_.exaggeration;
    whole_size_ = size_.value_or(whole_size_);
    if (is_mainland) {
        mainland_.emplace(plan_.seed, plan_.island_size.value_or(0.56 * usual_size),
                          base_ - heights_.x, heights_.y - base_);
        steepest_ = mainland_->steepest();
        return;
    }
    archipelago_.emplace(plan_.seed, plan_.island_size.value_or(usual_size), base_ - heights_.x,
                         heights_.y - base_);
    steepest_ = archipelago_->steepest();
}

Climate Land::climate_for(float sea_level) const {
    constexpr float lowest_rocky_peak = 8;
    constexpr float lowest_snowy_peak = 150;
    constexpr float real_snow_line = 2500;
    const float rise = std::max(heights_.y - sea_level, 0.0f);
    const float tallness = heights_.y - std::max(heights_.x, sea_level);
    const bool surveyed = plan_.heightmap && plan_.heightmap->unit() == Heightmap::Unit::metre;
    float snow_line = tallness < lowest_snowy_peak ? HUGE_VALF : heights_.y - 0.12f * tallness;
    if (mainland_ && std::isfinite(snow_line)) snow_line = heights_.y - 0.42f * tallness;
    if (surveyed) snow_line = real_snow_line * plan_.exaggeration;
    const bool has_beach = heights_.x < sea_level && (!biome_ || plan_.has_water);

    return {.seed = dio::hash(plan_.seed, 1),
            .sea_level = sea_level,
            .beach = has_beach ? std::max(beach_height(rise) * (mainland_ ? 0.25f : 1), 0.1f) : 0,
            .summit = tallness < lowest_rocky_peak || surveyed ? HUGE_VALF
                                                               : heights_.y - 0.25f * tallness,
            .snow_line = plan_.snow_line.value_or(snow_line),
            .snow_belt = std::max((mainland_ ? 0.045f : 0.08f) * tallness, 0.5f)};
}

float Land::relief(glm::dvec2 xz) const {
    if (mainland_) return base_ + mainland_->height(xz);
    if (archipelago_) return base_ + archipelago_->height(xz);
    const glm::dvec2 place = xz / size_.value_or(glm::dvec2(1)) + 0.5;
    return biome_ ? real_relief(xz, place) : base_ + scale_ * plan_.heightmap->at(place);
}

float Land::natural_height(glm::dvec2 xz) const {
    if (!shore_ || !size_) return relief(xz);
    const glm::dvec2 half = *size_ / 2.0;
    const double outside = glm::length(glm::max(glm::abs(xz) - half, 0.0));
    if (outside == 0) return relief(xz);
    const auto [top, foot, floor] = *shore_;
    const float bank = std::max(top - foot, 1.0f) / shore_slope;
    const float shelf = bank + 6 * (foot - floor) / shore_slope;
    if (outside > 4 * shelf) return floor;

    // The heights along the edge run down a bank, and then a shelf. Noise makes them wander on the
    // way, so that neither streaks nor a square coast give the edge away.
    const Floats noise =
        perlin(climate_.seed + 1, xz / double{bank}, Floats{0.7f, 0.7f, 2.3f, 2.3f}).value;
    const glm::dvec2 wander(noise[0] + 0.4f * noise[2], noise[1] + 0.4f * noise[3]);
    const float edge = relief(glm::clamp(xz + 0.5 * outside * wander, -half, half));
    const auto run = static_cast<float>(outside * std::exp(0.5 * wander.x));
    return glm::mix(edge, foot, ramp(0, bank, run)) + (floor - foot) * ramp(0, shelf, run);
}

Spot Land::spot(glm::dvec2 xz) const {
    xz = glm::clamp(xz, -reach_, reach_);
    return sites_.apply(xz, natural_height(xz));
}

glm::vec3 Land::normal(glm::dvec2 xz, float height) const {
    // Towards the origin, so as never to step over an edge.
    const glm::dvec2 step = glm::dvec2(xz.x > 0 ? -1 : 1, xz.y > 0 ? -1 : 1) * (finest_cell_ / 2);
    const float along_x = spot({xz.x + step.x, xz.y}).height - height;
    const float along_z = spot({xz.x, xz.y + step.y}).height - height;
    return glm::normalize(glm::vec3(-along_x / step.x, 1, -along_z / step.y));
}

bool Land::contains(glm::dvec2 xz) const {
    return std::abs(xz.x) <= reach_.x && std::abs(xz.y) <= reach_.y;
}

glm::vec2 Land::bound(glm::vec2 sampled, glm::dvec2 low, glm::dvec2 high, double spacing) const {
    const float unseen = steepest_ * static_cast<float>(spacing);
    glm::vec2 range = sampled + glm::vec2(-unseen, unseen);
    sites_.widen(range, low, high);
    return glm::clamp(range, heights_.x, heights_.y);
}

} // namespace terrain
