#include "renderer.hpp"

#include "core/base/words.hpp"
#include "surroundings.hpp"

#include <diorama/frame.hpp>
#include <fmt/format.h>

namespace dio {
namespace {

/// As sharp in its middle as a panorama of this size.
glm::ivec2 face_size(glm::ivec2 size) {
    const double a_radian = std::max(size.x / 2.0, 1.0 * size.y) / glm::radians(180.0);
    return glm::ivec2(static_cast<int>(std::ceil(2 * Camera::face_reach * a_radian)));
}

} // namespace

Renderer::Renderer(Scene scene, glm::ivec2 size, Driver& driver, const Catalog& catalog, Log& log,
                   const RendererOptions& options)
    : scene(std::move(scene)), size(size), runtime_(catalog, log, &driver, options.threads),
      downsample_program_(runtime_.programs.create_own("downsample.frag")),
      encode_program_(runtime_.programs.create_own("encode.frag")), ensemble_(runtime_),
      painter_(runtime_, ensemble_) {
    runtime_.frame.must_be_complete = true;
    runtime_.frame.step_length = 1.0 / steps_per_second;
    runtime_.frame.view = &main_.view;
    runtime_.sun = find_sunlight(runtime_.services, 0);
    runtime_.programs.on_compile = options.on_compile;
    if (options.make_joiner != nullptr) joiner_ = options.make_joiner();
    if (driver.is_software()) runtime_.programs.linker = options.software_linker;
}

void Renderer::rewind() {
    next_step_ = 0;
    continuity_.forget();
    // Under the first ABI, step 0 came only once.
    for (const Section& entry : scene.entries())
        if (entry.plugin->descriptor.abi_version == 1) ensemble_.restart(entry.id);
}

void Renderer::advance_to(double time, uint64_t most_steps) {
    if (time < runtime_.frame.time) rewind();
    is_prepared_ = false;
    // The margin keeps a frame at 1/30 s from falling just short of its step.
    const auto last = static_cast<uint64_t>(time * steps_per_second + 1e-6);
    for (; next_step_ <= last; ++next_step_) {
        if (next_step_ > 0) {
            const bool is_idle =
                ensemble_.passes(DIO_STAGE_SIMULATE).empty() && scene.tracks.empty();
            const uint64_t allowed = is_idle ? 1 : most_steps;
            if (last - next_step_ >= allowed) next_step_ = last - allowed + 1;
        }
        runtime_.frame.step = next_step_;
        enter(static_cast<double>(next_step_) / steps_per_second);
        painter_.run_stage(DIO_STAGE_SIMULATE, main_);
    }
    enter(time);
    const auto played = tracks_start ? std::optional(time - *tracks_start) : std::nullopt;
    continuity_.reach({time, camera_, runtime_.frame.quality, runtime_.frame.seed}, scene, played);
}

const RenderTarget& Renderer::draw(Tone tone, const Take& take) {
    const RenderTarget& picture = paint(tone, take);
    const bool is_smaller = picture.size != size;
    if (is_smaller) painter_.enlarge(picture, enlarged_.fit(size, picture.format), main_);
    finish();
    return is_smaller ? enlarged_ : picture;
}

const RenderTarget& Renderer::draw_scaled(Tone tone) {
    const RenderTarget& picture = paint(tone, {});
    finish();
    return picture;
}

const RenderTarget& Renderer::paint(Tone tone, const Take& take) {
    dio_frame& frame = runtime_.frame;
    const glm::ivec2 drawn = drawn_size();
    painter_.turn = continuity_.begin(take, ensemble_.warm_up().has_value(), frame);
    const double enlargement = frame.is_temporal ? static_cast<double>(size.y) / drawn.y : 1;
    const glm::dvec2 jitter = frame.is_temporal
                                  ? temporal_jitter(frame.sample, enlargement) / glm::dvec2(drawn)
                                  : take.offset / glm::dvec2(size);
    prepare({jitter, enlargement});
    ViewTarget* whole = &target_;
    if (camera_.kind == DIO_PANORAMA && joiner_) {
        for (int face = 0; face < 6; ++face) {
            Canvas side = main_;
            side.view =
                main_view(target_.color.size, take.offset / glm::dvec2(target_.color.size), face);
            painter_.draw_scene(side);
            painter_.rest_on(main_);
            joiner_->keep(face, target_);
        }
        whole = &joiner_->join(drawn, runtime_.programs);
    } else {
        painter_.draw_scene(main_);
    }
    if (frame.hides_sky != 0) {
        Canvas canvas = shaded_canvas(main_view(size), *whole);
        canvas.picture = &matte_.fit(size, GL_RG16F);
        painter_.transfer("diorama.matte", matte_program_, whole->color.texture, canvas);
    }

    runtime_.programs.inputs["dio_scene_motion"].set_texture(whole->motion);
    Canvas post = resolve(*whole, drawn, jitter);
    painter_.run_stage(DIO_STAGE_POST, post);

    Canvas display = post;
    display.picture = &encoded_[0].fit(post.picture->size, GL_RGBA8);
    display.spare = &encoded_[1];
    painter_.transfer("diorama.encode", encode_program_, post.picture->texture, display);
    painter_.run_stage(DIO_STAGE_DISPLAY, display);
    return tone == Tone::linear ? *post.picture : *display.picture;
}

/// Returns the canvas of the stages that work on the whole picture.
Canvas Renderer::resolve(ViewTarget& whole, glm::ivec2 drawn, glm::dvec2 jitter) {
    const bool is_temporal = runtime_.frame.is_temporal;
    Canvas canvas = shaded_canvas(is_temporal ? main_view(size) : main_view(drawn, jitter), whole);
    if (is_temporal) runtime_.programs.inputs["dio_view_jitter"].set(glm::vec2(0));
    if (!is_temporal && whole.color.size == drawn) return canvas;

    canvas.picture = &resolved_[0].fit(is_temporal ? size : drawn, hdr_format);
    canvas.spare = &resolved_[1];
    if (is_temporal) {
        canvas.source = &whole.color;
        painter_.run_stage(DIO_STAGE_RESOLVE, canvas);
        canvas.source = nullptr;
    } else {
        painter_.transfer("diorama.downsample", downsample_program_, whole.color.texture, canvas);
    }
    painter_.rest_on(main_);
    return canvas;
}

glm::ivec2 Renderer::drawn_size() const {
    constexpr double most_rows_at_low = 450;
    const double usual =
        scene.quality() == DIO_QUALITY_LOW ? std::clamp(most_rows_at_low / size.y, 0.5, 1.0) : 1;
    const Value& asked = scene["views"]["scale"];
    const double share =
        asked.is_set ? std::min(asked.numbers[0], scale.value_or(1)) : scale.value_or(usual);
    return glm::max(glm::ivec2(glm::round(glm::dvec2(size) * share)), 1);
}

const DataTarget& Renderer::draw_data(bool with_motion, bool with_looks, int face) {
    const glm::ivec2 pixels = camera_.kind == DIO_PANORAMA ? face_size(size) * 3 / 2 : size;
    if (data_.size != pixels) {
        data_view_target_ = ViewTarget(pixels);
        data_ = DataTarget(pixels, data_view_target_.depth);
    }
    data_.draw_only(with_motion, with_looks);
    continuity_.begin_moment(with_motion, runtime_.frame);
    painter_.turn = {};
    prepare({});
    Canvas canvas = shaded_canvas(main_view(pixels, {}, face), data_view_target_);
    canvas.view.is_exact = 1;
    canvas.only_output = with_looks ? "data_looks.glsl" : "data.glsl";
    canvas.has_motion = with_motion;
    canvas.only_framebuffer = data_.framebuffer;
    painter_.draw_scene(canvas);
    finish();
    return data_;
}

std::vector<Failure> Renderer::take_failures() {
    std::vector<Failure> failures = ensemble_.take_failures();
    if (const std::string error = runtime_.driver->take_late_error(); !error.empty())
        failures.push_back(
            {DIO_FAILED,
             fmt::format("OpenGL error: {}; --debug-gl names the plugin that makes it", error)});
    return failures;
}

void Renderer::raise_failures() {
    const std::vector<Failure> failures = take_failures();
    if (failures.empty()) return;
    const std::string message = join(collect(failures, &Failure::message), "\n");
    if (std::ranges::count(failures, DIO_BAD_INPUT, &Failure::status) == std::ssize(failures))
        throw InputError(message);
    throw std::runtime_error(message);
}

/// Brings everything but simulated state to a moment.
void Renderer::enter(double time) {
    runtime_.frame.time = time;
    if (tracks_start) scene.play(time - *tracks_start);
    follow_settings();
    // Plugins that start now need a view, and where the camera ends up depends on them.
    const Section& table = scene["camera"];
    camera_ = pose.value_or(Camera(table));
    aim();
    ensemble_.follow(scene);
    const auto place = [&] { camera_ = place_camera(runtime_.services, table, size, time); };
    if (!pose) ensemble_.fail_on_bad_input(place);
    store(camera_.origin(size), runtime_.frame.origin); // The light may depend on it.
    runtime_.sun = find_sunlight(runtime_.services, time);
    aim();
}

void Renderer::follow_settings() {
    const dio_quality quality = scene.quality();
    const Section& views = scene["views"];
    constexpr std::array<ViewLimits, 4> by_quality{{{1, 4}, {2, 12}, {3, 20}, {5, 40}}};
    painter_.limits = by_quality.at(quality);

    if (views["depth"].is_set) painter_.limits.depth = views.integer("depth");
    if (views["budget"].is_set) painter_.limits.budget = views.integer("budget");

    constexpr std::array<GLenum, 3> polygon_modes{GL_FILL, GL_LINE, GL_POINT};
    painter_.polygon_mode = polygon_modes.at(scene["camera"].integer("draw"));
}

void Renderer::define_macros() {
    const dio_quality quality = scene.quality();
    const std::tuple wanted(quality, painter_.polygon_mode == GL_POINT, ensemble_.keeps_surfaces(),
                            camera_.kind);
    if (std::exchange(defined_for_, wanted) == wanted) return;

    std::vector<std::string> defines{"DIO_QUALITY_LOW=0", "DIO_QUALITY_MEDIUM=1",
                                     "DIO_QUALITY_HIGH=2", "DIO_QUALITY_ULTRA=3",
                                     fmt::format("DIO_QUALITY={}", quality)};
    if (camera_.kind == DIO_ORTHOGRAPHIC) defines.emplace_back("DIO_ORTHOGRAPHIC");
    if (camera_.kind == DIO_PANORAMA) defines.emplace_back("DIO_PANORAMA");
    if (std::get<1>(wanted)) defines.emplace_back("DIO_POINTS");
    if (ensemble_.keeps_surfaces()) defines.emplace_back("DIO_KEEPS_SURFACES");
    runtime_.programs.set_defines(std::move(defines));
    runtime_.images.set_quality(quality, *runtime_.driver);
}

/// Sets up the main view from the camera.
void Renderer::aim(const Sampling& sampling) {
    const int largest = runtime_.driver->max_size();
    if (std::max(size.x, size.y) > largest)
        throw InputError(fmt::format("{} x {} is over this driver's limit of {} pixels a side",
                                     size.x, size.y, largest));
    const float room = static_cast<float>(largest) / static_cast<float>(std::max(size.x, size.y));
    dio_frame& frame = runtime_.frame;
    frame.projection = camera_.kind;
    define_macros();
    const bool is_round = camera_.kind == DIO_PANORAMA;
    painter_.supersampling = may_supersample && !frame.is_temporal && !is_round
                                 ? std::min(ensemble_.supersampling(), room)
                                 : 1;
    const glm::ivec2 pixels =
        is_round ? face_size(drawn_size())
                 : glm::ivec2(glm::round(glm::vec2(drawn_size()) * painter_.supersampling));
    const bool has_motion = ensemble_.warm_up().has_value();
    if (target_.color.size != pixels || has_motion != (target_.motion != 0)) {
        painter_.forget_targets();
        target_ = ViewTarget(pixels, has_motion);
    }

    store(camera_.origin(size), frame.origin);
    store((frame.has_past ? continuity_.previous_camera() : camera_).origin(size),
          frame.previous_origin);
    main_ = shaded_canvas(main_view(pixels, sampling.jitter), target_);
    main_.has_motion = has_motion;
    main_.is_temporal = frame.is_temporal;

    Inputs& inputs = runtime_.programs.inputs;
    set_frame_inputs(inputs, frame, camera_);
    set_history_inputs(inputs, frame, frame.has_past ? continuity_.previous_camera() : camera_,
                       size, sampling);
    inputs["dio_scene_motion"].set_texture(0);
    painter_.rest_on(main_);
}

dio_view Renderer::main_view(glm::ivec2 pixels, glm::dvec2 jitter, int face) const {
    dio_view_request request{.kind = DIO_VIEW_MAIN, .width = pixels.x, .height = pixels.y};
    store(glm::mat4(camera_.view(camera_.origin(size), face)), request.view);
    store(glm::mat4(camera_.projection(size, jitter)), request.projection);
    dio_view view = make_view(request);
    // Detail is chosen for the pixels that will be seen.
    const int rows = runtime_.frame.is_temporal ? size.y : drawn_size().y;
    if (camera_.kind != DIO_PANORAMA)
        view.lod_pixels *= static_cast<float>(rows) / static_cast<float>(pixels.y);
    return view;
}

void Renderer::prepare(const Sampling& sampling) {
    aim(sampling);
    ensemble_.update();
    // Data needs nothing that a picture of the same moment has not prepared.
    if (!std::exchange(is_prepared_, true) || painter_.turn.number != 0) painter_.prepare(main_);
}

void Renderer::finish() {
    painter_.end_frame();
    continuity_.end(runtime_.frame);
    painter_.rest_on(main_);
    if (const std::string error = runtime_.driver->take_error(); !error.empty())
        throw std::runtime_error("OpenGL error in the host: " + error);
}

} // namespace dio
