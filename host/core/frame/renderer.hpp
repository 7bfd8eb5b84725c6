// A running scene: its clock, its plugins and its pictures.
#pragma once

#include "camera.hpp"
#include "continuity.hpp"
#include "frame_inputs.hpp"
#include "painter.hpp"

namespace dio {

struct RendererOptions {
    int threads = 1;
    std::string shader_dump = {}; ///< A folder to write the composed shaders to.
};

class Renderer {
public:
    static constexpr int steps_per_second = 60;

    /// Plugins start with the first call of advance_to.
    Renderer(Scene scene, glm::ivec2 size, Driver& driver, const Catalog& catalog, Log& log,
             const RendererOptions& options);

    /// Change it at will between frames; the plugins follow.
    Scene scene;
    /// Of the picture, in pixels.
    glm::ivec2 size;
    /// The share of that size to draw, in place of the quality's own. It never exceeds the scene's.
    std::optional<double> scale;

    bool may_supersample = true;
    /// When the scene's tracks start; nothing if they are not playing.
    std::optional<double> tracks_start = 0;

    /// Simulates up to a time that is not earlier than the last. If that is more than `most_steps`
    /// away, the earlier steps are left out.
    void advance_to(double time, uint64_t most_steps = UINT64_MAX);

    enum class Tone {
        linear, ///< HDR, after the post stage.
        display ///< 8-bit sRGB, after the display stage.
    };
    /// The texture holds its picture, bottom row first, until the next draw.
    const RenderTarget& draw(Tone tone = Tone::display, const Take& take = {});
    /// The same, for a caller that enlarges it as it shows it: at drawn_size(), unless a plugin
    /// reconstructs the full size.
    const RenderTarget& draw_scaled(Tone tone = Tone::display);
    /// `with_motion` reaches back to the moment that was drawn before this one.
    const DataTarget& draw_data(bool with_motion = false);

    /// Makes the next frame start afresh, as after a cut.
    void forget_history() { continuity_.forget(); }
    const Continuity& continuity() const { return continuity_; }

    /// The plugins that have failed since the last call, and are now stopped.
    std::vector<Failure> take_failures();
    /// Throws them instead: an InputError if the input is to blame for all.
    void raise_failures();

    double time() const { return runtime_.frame.time; }
    glm::ivec2 drawn_size() const;
    /// As drawn, which may be above the ground that the scene puts it under.
    const Camera& camera() const { return camera_; }
    Runtime& runtime() { return runtime_; }
    Ensemble& ensemble() { return ensemble_; }
    const Ensemble& ensemble() const { return ensemble_; }
    void observe(Observer* observer) { runtime_.observer = observer; }

private:
    void enter(double time);
    void follow_settings();
    void define_macros();
    void aim(const Sampling& sampling = {});
    const RenderTarget& paint(Tone tone, const Take& take);
    Canvas resolve(glm::ivec2 drawn, glm::dvec2 jitter);
    dio_view main_view(glm::ivec2 pixels, glm::dvec2 jitter = {}) const;
    void prepare(const Sampling& sampling);
    void finish();

    Runtime runtime_;
    Camera camera_;
    Continuity continuity_;
    uint64_t next_step_ = 0;

    std::optional<std::tuple<dio_quality, bool, bool>> defined_for_; ///< See define_macros().

    ViewTarget target_;
    ViewTarget data_view_target_;
    DataTarget data_;
    std::array<RenderTarget, 2> resolved_;
    std::array<RenderTarget, 2> encoded_;
    RenderTarget enlarged_;
    Canvas main_;
    dio_program downsample_program_;
    dio_program encode_program_;

    Ensemble ensemble_;
    Painter painter_;
};

} // namespace dio
