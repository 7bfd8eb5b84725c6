// Draws the frames of a film so that any range of it has the same bytes as the whole.
#pragma once

#include "core/frame/renderer.hpp"

#include <functional>

namespace dio {

/// Seconds between two frames, beyond which the second has nothing to take from the first.
inline constexpr double longest_gap = 0.25;

struct ShootPlan {
    double start = 0; ///< The time of frame 0.
    double fps = 30;
    int64_t last_frame = 0;
    std::function<bool(int64_t frame)> is_wanted;

    bool has_color = true;
    bool has_flow = false; ///< Each wanted frame needs the one before to have been drawn.
    /// Without this, history goes on for good, and no range can be had by itself.
    bool restarts = true;

    /// In place of even steps: readies a frame and returns its time, which is negative if there is
    /// no such frame. Every frame is then visited, since simulations may follow the camera.
    std::function<double(int64_t frame)> enter = {};
    /// Whether a frame has nothing to do with the one before, besides what the renderer can tell.
    std::function<bool(int64_t frame)> is_cut = [](int64_t /*frame*/) { return false; };

    /// Where each sample of a frame lies; see Take::offset.
    std::vector<glm::dvec2> offsets{glm::dvec2(0)};
    bool reconstructs = true; ///< Only with one sample.
};

/// History restarts at every block of frames. Each block has a lane of its own, which starts some
/// frames early and is drawn beside the last block's, so that it has settled when it takes over.
class Shoot {
public:
    Shoot(Renderer& renderer, ShootPlan plan);

    /// Advances to a later frame, and on the way draws what the wanted frames need. If the frame is
    /// itself wanted, the caller then draws it: each sample in order, or its data.
    void go_to(int64_t frame);

    /// The first draw of a frame is of sample 0.
    const RenderTarget& draw(Renderer::Tone tone, size_t sample = 0);

    /// Told each time that a frame has been drawn only for the sake of history.
    std::function<void()> on_warming = [] {};

    size_t samples() const { return plan_.offsets.size(); }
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
    bool is_drawn_ = false;
    std::array<Lane, Turn::lanes> lanes_;
};

/// Draws the present moment until its history has settled, and returns the last take, to be drawn.
Take settle(Renderer& renderer, Take take, const std::function<void()>& on_drawn);

} // namespace dio
