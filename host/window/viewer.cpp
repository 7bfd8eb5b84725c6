#include "viewer.hpp"

#include "capture/picture.hpp"
#include "capture/still.hpp"
#include "capture/whole_file.hpp"
#include "scene/scene_writer.hpp"

#include <chrono>

namespace dio {
namespace {

/// A longer frame is a stall, which neither the clock nor the camera tries to make up for.
constexpr double longest_frame = 0.25;
constexpr uint64_t most_steps_a_frame = 4;

/// Runs something that may fail without that being the end of the window.
template <class Action>
void try_or_log(Log& log, Action action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        log.write(DIO_LOG_ERROR, error.what());
    }
}

} // namespace

Viewer::Viewer(const Scene& scene, SceneRequest request, Catalog& catalog, Log& log,
               const RendererOptions& options)
    : request_(std::move(request)), catalog_(catalog), log_(log),
      window_(glm::ivec2(scene["window"].vector("size")),
              "Diorama - " + scene.files.front().stem().string()),
      driver_(Window::loader()), renderer_(scene, window_.size(), driver_, log, options),
      reloader_(renderer_, catalog, request_, scene), gui_(window_.handle()) {
    renderer_.runtime().frame.must_be_complete = false;
    renderer_.tracks_start.reset();
}

void Viewer::run() {
    using Clock = std::chrono::steady_clock;
    Clock::time_point last = Clock::now();
    while (!window_.is_closing()) {
        const Events& events = window_.poll(!Gui::wants_mouse());
        const Clock::time_point now = Clock::now();
        const double elapsed =
            std::chrono::duration<double>(now - std::exchange(last, now)).count();
        const double seconds = std::min(elapsed, longest_frame);

        controls_.apply(Gui::wants_keys() ? Events{} : events, seconds, renderer_);
        if (controls_.wants_to_quit) window_.close();
        window_.set_fullscreen(renderer_.scene["window"].flag("fullscreen"));
        fit_to_renderer(elapsed);
        advance(controls_.paused ? 0 : seconds);
        reloader_.poll();
        if (std::exchange(controls_.wants_screenshot, false))
            try_or_log(log_, [this] { save_screenshot(); });
        draw();
        show_interface();
        window_.present(renderer_.scene["window"].flag("vsync"));
    }
}

/// Where the scene leaves it open, picks the quality and the resolution that the machine affords.
void Viewer::fit_to_renderer(double seconds) {
    Section& top = renderer_.scene["scene"];
    Value& quality = top.record.values[find_param(top.specs, "quality").value()];
    if (!quality.is_set)
        quality.numbers[0] = driver_.is_software() ? DIO_QUALITY_LOW : DIO_QUALITY_HIGH;

    // Under a display's 60, so that waiting for its refresh does not look like being slow.
    const double affordable = driver_.is_software() ? 22 : 45;
    const Value& target = renderer_.scene["window"]["target_fps"];
    resolution_.observe(seconds, target.is_set    ? target.numbers[0]
                                 : quality.is_set ? 0
                                                  : affordable);
    renderer_.size = window_.size();
    renderer_.largest_scale = resolution_.scale();
}

void Viewer::advance(double seconds) {
    renderer_.advance_to(renderer_.time() + seconds, most_steps_a_frame);
    for (const Failure& failure : renderer_.take_failures())
        log_.write(DIO_LOG_ERROR, failure.message);
}

void Viewer::draw() {
    const RenderTarget& picture = renderer_.draw_scaled();
    const glm::ivec2 size = window_.size();
    apply({.size = size, .region = {0, 0, size}});
    glBlitNamedFramebuffer(picture.framebuffer, 0, 0, 0, picture.size.x, picture.size.y, 0, 0,
                           size.x, size.y, GL_COLOR_BUFFER_BIT,
                           picture.size == size ? GL_NEAREST : GL_LINEAR);
}

void Viewer::show_interface() {
    if (controls_.shows_panel && !panel_) panel_.emplace(renderer_, driver_);
    if (!controls_.shows_panel) panel_.reset();

    gui_.begin();
    if (panel_ && panel_->show()) try_or_log(log_, [this] { save_scene(); });
    if (controls_.shows_help) show_help(renderer_.scene.keys);
    notices_.show(log_);
    apply({.size = window_.size(), .region = {0, 0, window_.size()}});
    Gui::end();
    if (const std::string error = driver_.take_error(); !error.empty())
        log_.write(DIO_LOG_WARNING, "OpenGL error in the window: " + error);
}

void Viewer::save_scene() {
    // Against the file alone, so that what --set changed is saved too.
    const Scene original = load_scene({request_.scene, {}, true}, catalog_, log_);
    const fs::path file = unused_file_for(renderer_.scene, ".toml");
    write_whole(file, write_changes(original, renderer_.scene, file.parent_path()));
    log_.write(DIO_LOG_INFO, "saved " + file.string());
}

void Viewer::save_screenshot() {
    renderer_.largest_scale = 1;
    const fs::path file = unused_file_for(renderer_.scene, ".png");
    write_whole(file, encode_still(draw_picture(renderer_, {.format = Format::png}), Format::png));
    log_.write(DIO_LOG_INFO, "saved " + file.string());
}

} // namespace dio
