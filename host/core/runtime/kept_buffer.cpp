#include "kept_buffer.hpp"

#include <algorithm>

namespace dio {

void KeptBuffer::enable(bool enabled) {
    is_enabled_ = enabled;
    if (!enabled) lanes_ = {};
}

dio_history_state KeptBuffer::open(Turn turn, glm::ivec2 size) {
    Lane& lane = lanes_.at(turn.lane);
    const bool fits = lane.buffers[0].size == size;
    if (fits && turn.number == lane.turn + 1) {
        std::swap(lane.buffers[0], lane.buffers[1]);
        lane.age = std::min<uint32_t>(lane.age + 1, INT32_MAX);
    } else if (!fits || turn.number != lane.turn) {
        for (RenderTarget& buffer : lane.buffers)
            clear_attachment(buffer.fit(size, spec.format).texture, spec.format);
        lane.age = 0;
    }
    lane.turn = turn.number;
    for (size_t index = 0; index < lane.targets.size(); ++index)
        lane.targets[index] = lane.buffers[index].handle();
    return {sizeof(dio_history_state), lane.age, &lane.targets[0], &lane.targets[1]};
}

bool KeptBuffer::owns(const dio_target* target) const {
    return std::ranges::any_of(lanes_,
                               [target](const Lane& lane) { return target == &lane.targets[1]; });
}

} // namespace dio
