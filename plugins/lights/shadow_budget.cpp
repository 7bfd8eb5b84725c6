#include "shadow_budget.hpp"

#include <diorama/light.hpp>

#include <algorithm>

namespace lights {
namespace {

float importance(const Lamp& lamp) {
    return dio::luminance(lamp.color) / (1 + glm::dot(lamp.position, lamp.position));
}

} // namespace

void ShadowBudget::share(std::span<Lamp> lamps, size_t slots) {
    ranking_.clear();
    for (size_t index = 0; index < lamps.size(); ++index)
        if (const Lamp& lamp = lamps[index];
            lamp.clearance > 0 && lamp.range > lamp.clearance && !lamp.is_distant())
            ranking_.push_back(index);
    std::ranges::sort(ranking_, {},
                      [&](size_t index) { return std::pair(-importance(lamps[index]), index); });

    const float rival = ranking_.size() > slots ? importance(lamps[ranking_[slots]]) : 0;
    ranking_.resize(std::min(ranking_.size(), slots));
    holders_.resize(slots, nobody);
    for (size_t& holder : holders_)
        if (std::ranges::count(ranking_, holder) == 0) holder = nobody;

    for (const size_t index : ranking_) {
        auto slot = std::ranges::find(holders_, index);
        if (slot == holders_.end()) slot = std::ranges::find(holders_, nobody);
        *slot = index;
        constexpr float safe_lead = 1.4f;
        Lamp& lamp = lamps[index];
        lamp.shadow_layer = static_cast<float>(6 * (slot - holders_.begin()));
        lamp.shadow_strength =
            rival > 0 ? glm::smoothstep(rival, safe_lead * rival, importance(lamp)) : 1;
    }
}

} // namespace lights
