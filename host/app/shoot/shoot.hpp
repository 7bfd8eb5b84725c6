// Draws the frames of a film so that any range of it has the same bytes as the whole.
#pragma once

#include "core/frame/renderer.hpp"

#include <functional>

namespace dio {

struct ShootPlan {
    double start = 0; ///< The time of frame 0.
    double fps = 30;
    int64_t last_frame = 0;
    std::function<bool(int64_t frame)> is_wanted;

    enum class Subject { color, data, flow } subject = Subject::color;

    /// Where each sample of a frame lies; see Take::offset. Several replace reconstruction.
    std::vector<glm::dvec2> offsets{glm::dvec2(0)};
};

/// History restarts at every block of frames. Each block has a lane of its own, which starts some
/// frames early and is drawn beside the last block's, so that it has settled when it takes over.
class Shoot {
public:
    Shoot(Renderer& renderer, ShootPlan plan);

    /// Advances to a later frame, and on the way draws what the wanted frames need. If the frame is
    /// itself wanted, the caller then draws it: each sample in order, or its data.
    void go_to(int64_t frame);

    const RenderTarget& draw(Renderer::Tone tone, size_t sample = 0);

    /// Told each time that a frame has been drawn only for the sake of history.
    std::function<void()> on_warming = [] {};

    int64_t block_length() const { return block_length_; }

private:
    void visit(int64_t frame);
    bool is_needed(int64_t block);
    const RenderTarget& draw_in(int64_t block, Renderer::Tone tone, size_t sample, bool is_repeat);

    struct Lane {
        int64_t block = -1;
        int64_t last_wanted = -1;
        std::optional<int64_t> last_drawn = {}; ///< With history in use.
        Take take = {};
    };

    Renderer& renderer_;
    ShootPlan plan_;
    int64_t lead_ = 0; ///< The frames by which a lane starts early.
    int64_t block_length_ = 1;
    std::optional<int64_t> frame_;
    std::array<Lane, Turn::lanes> lanes_;
};

/// Draws the present moment until its history has settled, and returns the last take, to be drawn.
Take settle(Renderer& renderer, Take take, const std::function<void()>& on_drawn);

} // namespace dio
