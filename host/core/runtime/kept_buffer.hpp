// A buffer that lasts from frame to frame; see extensions/history.h.
#pragma once

#include "core/gpu/render_target.hpp"
#include "plugin_type.hpp"

#include <array>

namespace dio {

/// Which frame of which history is being drawn. A film has two histories for a while: the one that
/// is shown, and the one that is warming up to replace it.
struct Turn {
    static constexpr size_t lanes = 2;

    size_t lane = 0;
    uint64_t number = 0; ///< One more than the frame before in its lane, if it follows that.
};

class KeptBuffer {
public:
    KeptBuffer(const PassSpec& pass, const dio_history& spec) : pass(pass), spec(spec) {}

    const PassSpec& pass;
    const dio_history& spec;

    bool is_enabled() const { return is_enabled_; }
    void enable(bool enabled);

    dio_history_state open(Turn turn, glm::ivec2 size);
    bool owns(const dio_target* target) const;

private:
    struct Lane {
        std::array<RenderTarget, 2> buffers;
        std::array<dio_target, 2> targets{};
        uint64_t turn = 0;
        uint32_t age = 0;
    };

    bool is_enabled_ = true;
    std::array<Lane, Turn::lanes> lanes_;
};

} // namespace dio
