// Which frames follow on from which: the moment before, cuts, and the turns of history.
// Needs no OpenGL.
#pragma once

#include "camera.hpp"
#include "core/runtime/kept_buffer.hpp"
#include "core/scene/scene.hpp"

namespace dio {

/// How a frame is drawn. As it stands, it follows the one before.
struct Take {
    size_t lane = 0;
    bool is_first = false;  ///< It forgets its lane's history.
    bool is_frozen = false; ///< Nothing has moved since the last frame of its lane.
    bool is_repeat = false; ///< It replaces that frame, and so has the same history.

    /// Picks the jitter and the noise; without it, the next in turn.
    std::optional<uint32_t> sample = {};

    /// Moves the picture right and up by a fraction of a pixel, unless it is reconstructed.
    glm::dvec2 offset{0};
};

struct Moment {
    double time = 0;
    Camera camera;
    dio_quality quality = 0;
    uint32_t seed = 0;
};

class Continuity {
public:
    /// The clock has moved, or the scene may have changed. `tracks_time` is how far they have
    /// played.
    void reach(const Moment& moment, const Scene& scene, std::optional<double> tracks_time);

    /// Makes the next frame a cut.
    void forget() { drawn_.reset(); }

    /// Whether this moment has nothing to do with the last that was drawn.
    bool is_cut() const { return is_cut_; }

    /// Starts a frame, and tells `frame` of its past if `wants_past`.
    Turn begin(const Take& take, bool wants_past, dio_frame& frame);

    /// The same for a data layer, which has no history and reaches back over a cut.
    void begin_moment(bool has_past, dio_frame& frame);

    /// Between frames there is no past, since that depends on which frames are drawn.
    void end(dio_frame& frame);

    /// The camera that the last frame followed on from, or its own.
    const Camera& previous_camera() const { return previous_camera_; }

private:
    Moment now_;
    std::optional<Moment> drawn_;  ///< The last moment that was.
    std::optional<Moment> before_; ///< The one before that.
    bool is_drawn_ = false;        ///< Whether `now_` is `drawn_`.
    bool is_cut_ = true;
    Camera previous_camera_;
    std::array<uint64_t, Turn::lanes> turns_{};
    uint32_t samples_ = 0;
};

/// Where the frame with this number lies from a pixel's centre, for a picture that is `enlargement`
/// times as wide as it is drawn.
glm::dvec2 temporal_jitter(uint32_t sample, double enlargement);

} // namespace dio
