#include "viewer.hpp"

#include "app/capture/still.hpp"
#include "app/save/scene_writer.hpp"
#include "app/system/whole_file.hpp"
#include "library/shoot/picture.hpp"
#include "library/shoot/shoot.hpp"
#include "loading_screen.hpp"

#include <diorama/frame.hpp>
#include <diorama/random.hpp>

#include <chrono>

namespace dio {
namespace {

/// A longer frame is a stall, which neither the clock nor the camera tries to make up for.
constexpr double longest_frame = 0.25;
constexpr uint64_t most_steps_a_frame = 4;
/// Of a scene that opens at a later time. Enough for wakes and weather to be as they were.
constexpr uint64_t most_steps_at_first = 1800;

constexpr double seconds_until_rest = 0.3;

/// Runs something that may fail without that being the end of the window.
template <class Action>
void try_or_log(Log& log, Action action) {
    try {
        action();
    } catch (const std::runtime_error& error) {
        log.write(DIO_LOG_ERROR, error.what());
    }
}

/// What still works while the interface has the keyboard.
Events only_function_keys(const Events& events) {
    Events kept;
    std::ranges::copy_if(
        events.pressed, std::back_inserter(kept.pressed),
        [](const std::string& key) { return key == "f1" || key == "f11" || key == "f12"; });
    return kept;
}

/// Changes with the quality, the seed and the entries that run.
uint32_t cast_of(const Scene& scene) {
    uint32_t code = hash(scene.quality(), static_cast<uint32_t>(scene["scene"].number("seed")));
    for (const Section& entry : scene.entries())
        if (entry.flag("enabled"))
            code += static_cast<uint32_t>(std::hash<std::string>()(entry.id));
    return code;
}

} // namespace

Viewer::Viewer(const Scene& scene, SceneRequest request, Catalog& catalog, Console& console,
               const ViewerOptions& options)
    : console_(console), window_(glm::ivec2(scene["window"].vector("size")),
                                 "Diorama - " + scene.files.front().stem().string()),
      driver_(Window::loader(), options.driver),
      renderer_(scene, window_.size(), driver_, catalog, console, options.renderer),
      workspace_(renderer_, catalog, std::move(request)),
      interface_(options.make_interface({window_, renderer_, console, workspace_})) {
    choose_effort();
    renderer_.scale.reset();
    governor_ = Governor(static_cast<double>(renderer_.drawn_size().y) / renderer_.size.y);
}

void Viewer::run() {
    using Clock = std::chrono::steady_clock;
    Clock::time_point last = Clock::now();
    while (!window_.is_closing()) {
        const Events& events = window_.poll(!interface_->wants_mouse(), !interface_->is_editing());
        const Clock::time_point now = Clock::now();
        const double elapsed =
            std::chrono::duration<double>(now - std::exchange(last, now)).count();
        const double seconds = std::min(elapsed, longest_frame);

        controls_.apply(interface_->wants_keys() ? only_function_keys(events) : events, seconds,
                        renderer_);
        store(events.pointer, renderer_.runtime().frame.pointer);
        if (picture_ != nullptr)
            try_or_log(console_, [&] { interface_->respond(events, controls_, picture_); });
        window_.asks_before_closing = workspace_.has_unsaved_changes();
        window_.set_title(workspace_.title());
        window_.set_fullscreen(renderer_.scene["window"].flag("fullscreen"));
        note_stirring(events, elapsed);
        choose_effort();
        if (load()) last = Clock::now();

        work_clock_.start();
        advance(controls_.paused ? 0 : seconds);
        picture_ = nullptr;
        try_or_log(console_, [this] { picture_ = interface_->draw_instead(); });
        if (picture_ == nullptr) picture_ = &renderer_.draw_scaled();
        work_clock_.note_drawn();
        if (std::exchange(controls_.wants_screenshot, false))
            try_or_log(console_, [this] { save_screenshot(); });
        show(events);
        if (const auto work = work_clock_.stop(); work && !is_sharpened_)
            governor_.observe({*work, seconds}, goal());
        window_.present(renderer_.scene["window"].flag("vsync"));
    }
}

/// What the scene leaves open is the window's to choose.
FrameGoal Viewer::goal() const {
    const Scene& scene = renderer_.scene;
    const bool has_quality = scene["scene"]["quality"].is_set;
    const Value& target = scene["window"]["target_fps"];
    const double usual_fps = has_quality ? 0 : driver_.is_software() ? 22 : 60;
    const dio_quality usual_quality = driver_.is_software() ? DIO_QUALITY_LOW : DIO_QUALITY_HIGH;
    return {.fps = target.is_set ? target.numbers[0] : usual_fps,
            .refresh_rate = scene["window"].flag("vsync") ? window_.refresh_rate() : 0,
            .best = has_quality ? scene.quality() : usual_quality,
            .worst = has_quality ? scene.quality() : dio_quality{DIO_QUALITY_LOW},
            .supersampling = renderer_.ensemble().supersampling()};
}

void Viewer::note_stirring(const Events& events, double seconds) {
    const Camera camera(renderer_.scene["camera"]);
    const glm::dvec2 drawn = xz(renderer_.camera().position); // A plugin may be guiding it.
    const bool is_carried = std::exchange(drawn_at_, drawn) != drawn;
    const bool is_pointing = std::exchange(cursor_, events.cursor) != events.cursor;
    const bool is_edited = interface_->is_editing() &&
                           (is_pointing || events.is_button_down || !events.key_codes.empty());
    const bool stirs = std::exchange(camera_, camera) != camera || is_carried || is_edited ||
                       events.drag != glm::dvec2(0);
    rested_ = stirs && picture_ != nullptr ? 0 : rested_ + seconds;
}

void Viewer::choose_effort() {
    const FrameGoal wanted = goal();
    Section& top = renderer_.scene["scene"];
    top.record.values[find_param(top.specs, "quality").value()].numbers[0] =
        governor_.quality(wanted);
    renderer_.size = window_.size();
    renderer_.scale = wanted.fps > 0 ? std::optional(governor_.scale()) : std::nullopt;
    // A picture that is reconstructed sharpens by itself. Any other is worth a lower frame rate
    // for as long as the camera rests.
    const glm::ivec2 affordable = renderer_.drawn_size();
    if (rested_ >= seconds_until_rest && !renderer_.runtime().frame.is_temporal)
        renderer_.scale = 1;
    is_sharpened_ = renderer_.drawn_size() != affordable;
    renderer_.may_supersample = governor_.supersamples();
}

/// Takes up edited files. After those, and whenever the view would have holes while it streamed in,
/// it draws a whole frame behind a progress bar. Returns whether it did.
bool Viewer::load() {
    LoadingScreen screen(window_, renderer_, picture_);
    workspace_.poll_files();
    const bool is_new = std::exchange(opening_, workspace_.opening()) != workspace_.opening();
    if (is_new) renderer_.advance_to(renderer_.scene["window"].number("time"), most_steps_at_first);
    if (is_new || cast_ != cast_of(renderer_.scene)) {
        advance(0);
        if (!window_.is_closing()) renderer_.draw_scaled();
    }
    return screen.was_shown();
}

void Viewer::advance(double seconds) {
    renderer_.advance_to(renderer_.time() + seconds, most_steps_a_frame);
    cast_ = cast_of(renderer_.scene);
    // A camera that cannot be placed fails in every frame.
    const std::vector<Failure> before = std::exchange(failures_, renderer_.take_failures());
    for (const Failure& failure : failures_)
        if (std::ranges::count(before, failure.message, &Failure::message) == 0)
            console_.write(DIO_LOG_ERROR, failure.message);
}

void Viewer::show(const Events& events) {
    const glm::ivec2 size = window_.size();
    apply({.size = size, .region = {0, 0, size}});
    stretch(*picture_, 0, size);
    interface_->show(events, controls_);
    // A drag or a held key is one step.
    if (!events.is_button_down && events.held.empty())
        workspace_.note_changes(interface_->is_editing());
    if (const std::string error = driver_.take_error(); !error.empty())
        console_.write(DIO_LOG_WARNING, "OpenGL error in the window: " + error);
}

/// What the window shows if that is at rest and sharp, and otherwise a still of this moment.
void Viewer::save_screenshot() {
    constexpr double seconds_until_sharp = 1;
    if (rested_ < seconds_until_sharp || picture_->size != renderer_.size) {
        const LoadingScreen screen(window_, renderer_, picture_);
        renderer_.scale = 1;
        picture_ = &renderer_.draw(Renderer::Tone::display, settle(renderer_, {}, [] {}));
    }
    const fs::path file = unused_file_for(renderer_.scene, ".png");
    write_whole(file, encode_still(read_picture(*picture_, Sample::byte), Format::png));
    console_.write(DIO_LOG_INFO, "saved " + file.string());
}

} // namespace dio
