#include "slices.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <limits>

namespace lights {

void Slices::build(std::span<const Lamp> lamps) {
    masks_.assign(static_cast<size_t>(groups_for(lamps.size())) * 3 * count, glm::uvec4(0));
    if (std::ranges::none_of(lamps, &Lamp::is_on)) return;

    glm::vec3 low(std::numeric_limits<float>::max());
    glm::vec3 high = -low;
    for (const Lamp& lamp : lamps) {
        if (!lamp.is_on() || lamp.is_distant()) continue;
        low = glm::min(low, lamp.position - lamp.range);
        high = glm::max(high, lamp.position + lamp.range);
    }
    if (low.x > high.x) low = high = glm::vec3(0);
    // From the middle of the second slice to the middle of the last but one.
    scale_ = static_cast<float>(count - 3) / glm::max(high - low, 1.0f);
    offset_ = 1.5f - low * scale_;

    for (int index = 0; const Lamp& lamp : lamps) {
        const int group = index / lamps_per_group;
        const int bit = index++ % lamps_per_group;
        if (!lamp.is_on()) continue;
        const glm::ivec3 first = slices_at(lamp.position - lamp.range);
        const glm::ivec3 last = slices_at(lamp.position + lamp.range);
        for (int axis = 0; axis < 3; ++axis)
            for (int slice = first[axis]; slice <= last[axis]; ++slice)
                masks_[(group * 3 + axis) * count + slice][bit / 32] |= 1U << (bit % 32);
    }
}

glm::ivec3 Slices::slices_at(glm::vec3 point) const {
    return glm::clamp(point * scale_ + offset_, 0.0f, static_cast<float>(count - 1));
}

} // namespace lights
