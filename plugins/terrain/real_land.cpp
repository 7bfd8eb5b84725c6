// The parts of Land that only a real land has.
#include "drainage.hpp"
#include "land.hpp"
#include "ramp.hpp"
#include "relief.hpp"

namespace terrain {
namespace {

constexpr float made_up_depth = 40; ///< Metres, far out in a sea that the survey has no bed for.

} // namespace

Country::Country(std::shared_ptr<const Heightmap> map) : map_(std::move(map)) {
    if (map_->unit() == Heightmap::Unit::metre) sea_ = Sea(map_->grid());
}

const dio::Grid<glm::vec3>& Country::drainage() const {
    if (!is_found_)
        std::call_once(once_, [this] {
            drainage_ = find_drainage(map_->grid());
            is_found_ = true;
        });
    return drainage_;
}

void Land::set_up_country() {
    const auto [offset, gain] = std::pair(to_true_height_.x, to_true_height_.y);
    biome_ =
        choose_biome(plan_.look, plan_.heightmap->provenance().place, offset + gain * heights_);
    if (plan_.snow_line) biome_->snow_line = offset + gain * *plan_.snow_line;

    const Sea& sea = plan_.country->sea();
    const bool has_sea = sea && plan_.sea.value_or(sea.is_flat());
    paints_sea_ = has_sea && !plan_.has_water;
    sinks_sea_ = has_sea && plan_.has_water && sea.is_flat();
    if (sinks_sea_) heights_.x = std::min(heights_.x, base_ - made_up_depth);
    if (paints_sea_) heights_.y = std::max(heights_.y, base_);
    steepest_ = steepest_ * (1 + plan_.relief) +
                (sinks_sea_ ? made_up_depth / static_cast<float>(cell_.x) : 0);
}

float Land::real_relief(glm::dvec2 xz, glm::dvec2 place) const {
    const Heightmap& map = *plan_.heightmap;
    const glm::vec3 found = map.with_slope_at(place);
    float height = base_ + scale_ * std::clamp(found.x, map.lowest(), map.highest());

    const glm::vec2 slope =
        glm::vec2(found.y, found.z) * (scale_ / plan_.exaggeration) / glm::vec2(cell_);
    const auto spacing = static_cast<float>(std::min(cell_.x, cell_.y));
    // None at the very top and bottom, which stay as they were surveyed.
    const float room = std::min(heights_.y - height, height - heights_.x) / plan_.exaggeration;
    if (const float strength = plan_.relief * ramp(0, 0.5f * spacing, room); strength > 0)
        height += strength * plan_.exaggeration * fine_relief(climate_.seed, xz, slope, spacing);

    if (paints_sea_ || sinks_sea_) {
        const float offshore = plan_.country->sea().offshore(place);
        const float depth = sinks_sea_ ? made_up_depth * (0.06f * ramp(-0.3f, 0.7f, offshore) +
                                                          0.94f * ramp(0, 20, offshore))
                                       : 0;
        height = glm::mix(height, base_ - depth, ramp(-0.6f, 0.1f, offshore));
        if (paints_sea_ && offshore > -2) height = std::max(height, base_);
    }
    return std::clamp(height, heights_.x, heights_.y);
}

Cover Land::cover(const Climate& climate, glm::dvec2 xz, const Spot& spot, glm::vec3 normal) const {
    if (!biome_) return cover_at(climate, xz, spot, normal);
    const glm::vec2 place = xz / size_.value_or(whole_size_) + 0.5;
    const glm::vec2 slope = glm::vec2(normal.x, normal.z) / (-normal.y * plan_.exaggeration);
    const glm::vec3 drainage = plan_.country->drainage().sample(xz / whole_size_ + 0.5);
    Cover cover =
        cover_in(*biome_, climate.seed,
                 {xz, to_true_height_.x + to_true_height_.y * spot.height, slope, drainage});
    finish_cover(climate, spot, glm::vec3(0), cover);
    if (!paints_sea_) return cover;

    const float offshore = plan_.country->sea().offshore(place);
    const float surveyed = std::sqrt(std::max(-plan_.heightmap->at(place), 0.0f) / 400);
    const float depth =
        plan_.country->sea().is_flat() ? std::sqrt(std::max(offshore, 0.0f) / 40) : surveyed;
    cover.sand = ramp(-0.6f, 0.6f, offshore);
    cover.dryness =
        glm::mix(cover.dryness, 1 - std::min(depth, 1.0f), ramp(-1.2f, -0.2f, offshore));
    cover.openness = glm::mix(cover.openness, 1.0f, cover.sand);
    cover.fertility *= ramp(0.4f, 0.1f, cover.sand);
    return cover;
}

} // namespace terrain
