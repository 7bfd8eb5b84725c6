// A running scene: its clock, its plugins and its pictures.
#pragma once

#include "camera.hpp"
#include "continuity.hpp"
#include "frame_inputs.hpp"
#include "painter.hpp"

namespace dio {

/// Makes one picture of a panorama's faces.
struct Joiner {
    virtual ~Joiner() = default;
    virtual void keep(int face, const ViewTarget& drawn) = 0;
    virtual ViewTarget& join(glm::ivec2 size, Programs& programs) = 0;
};

struct RendererOptions {
    int threads = 1;
    std::function<void(const StageSource&)> on_compile = {};
    Linker software_linker = nullptr;                   ///< For a software renderer.
    std::unique_ptr<Joiner> (*make_joiner)() = nullptr; ///< Without it, a panorama is one face.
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

    /// Takes the place of the scene's camera, and of all that would guide it.
    std::optional<Camera> pose;

    /// Simulates up to a time; for an earlier one, from the start. If that is more than
    /// `most_steps` away, the earlier steps are left out.
    void advance_to(double time, uint64_t most_steps = UINT64_MAX);

    /// Has the next advance_to start from step 0, as if the scene had only now been opened.
    void rewind();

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
    /// `with_looks` adds normals and albedo. A panorama's faces are drawn one by one, and are
    /// squares of a size of their own.
    const DataTarget& draw_data(bool with_motion = false, bool with_looks = false, int face = 0);
    /// While the frame `hides_sky`, of the last picture: its opacity, and whether it has any light.
    const RenderTarget& matte() const { return matte_; }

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
    Canvas resolve(ViewTarget& whole, glm::ivec2 drawn, glm::dvec2 jitter);
    dio_view main_view(glm::ivec2 pixels, glm::dvec2 jitter = {}, int face = 0) const;
    void prepare(const Sampling& sampling);
    void finish();

    Runtime runtime_;
    Camera camera_;
    Continuity continuity_;
    uint64_t next_step_ = 0;
    bool is_prepared_ = false; ///< For the present moment.

    std::optional<std::tuple<dio_quality, bool, bool, dio_projection>>
        defined_for_; ///< See define_macros().

    ViewTarget target_;
    ViewTarget data_view_target_;
    DataTarget data_;
    std::array<RenderTarget, 2> resolved_;
    std::array<RenderTarget, 2> encoded_;
    RenderTarget enlarged_;
    RenderTarget matte_;
    std::unique_ptr<Joiner> joiner_;
    Canvas main_;
    dio_program downsample_program_;
    dio_program encode_program_;
    dio_program matte_program_ = runtime_.programs.create_own("matte.frag");

    Ensemble ensemble_;
    Painter painter_;
};

} // namespace dio
