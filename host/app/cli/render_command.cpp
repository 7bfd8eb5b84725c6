#include "render_command.hpp"

#include "app/capture/layers.hpp"
#include "app/capture/progress.hpp"
#include "app/capture/recording.hpp"
#include "app/capture/start_report.hpp"
#include "app/system/console.hpp"
#include "app/system/interruption.hpp"
#include "app/system/opengl.hpp"

#include <fmt/format.h>

namespace dio {
namespace {

FrameRange choose_frames(const RenderOptions& options, Format format, const Scene& scene) {
    if (!options.frames.empty()) return parse_frames(options.frames);
    if (!is_film(format)) return {};
    // The margin keeps 0.1 s at 30 frames a second from rounding up to four frames.
    const double count = std::ceil((scene.duration() - options.time) * options.fps - 1e-6);
    if (count < 1)
        throw InputError(options.output,
                         fmt::format("no track runs past {} s to give the film a length; "
                                     "add one, or a range such as --frames 0:239",
                                     options.time));
    return {0, static_cast<int64_t>(std::min<double>(count, INT32_MAX)) - 1};
}

} // namespace

void render_command(const SceneOptions& scene_options, const RenderOptions& options) {
    handle_interruptions();
    Console log;

    Catalog catalog = open_catalog(scene_options.plugin_path);
    Scene scene = load_scene(scene_options.request(), catalog, log);
    const auto [layer, texture] = choose_layer(options.layer, scene);
    const Format format = choose_format(options.output, layer);
    const glm::ivec2 size = parse_size(options.size, scene);
    const FrameRange frames = choose_frames(options, format, scene);
    Recording recording({.output = options.output,
                         .camera_file = options.camera,
                         .format = format,
                         .size = size,
                         .fps = options.fps,
                         .first_frame = frames.first,
                         .last_frame = frames.last,
                         .is_sequence = !options.frames.empty() || is_film(format),
                         .resume = options.resume},
                        log);

    Headless opengl(driver_options(scene_options.debug_gl), options.gpu);
    Renderer renderer(std::move(scene), size, opengl.driver, catalog, log,
                      scene_options.renderer_options());
    Progress progress(frames.last - frames.first + 1);
    std::optional<StartReport> starting(renderer);
    const PictureRequest request{format, layer, options.samples,
                                 [&](double share) {
                                     starting.reset();
                                     progress.advance(share);
                                 },
                                 texture};

    ShootPlan plan = plan_for(request);
    plan.start = options.time;
    plan.fps = options.fps;
    plan.last_frame = frames.last;
    plan.is_wanted = [&](int64_t frame) {
        return frame >= frames.first && frame <= frames.last && !recording.has_picture(frame);
    };
    Shoot shoot(renderer, plan);
    if (layer == Layer::own) show_only(renderer, request);
    shoot.on_warming = [&] {
        if (starting) starting->note_warming();
    };

    for (int64_t frame = frames.first; frame <= frames.last; ++frame) {
        shoot.go_to(frame);
        if (frame == frames.first && layer == Layer::id) recording.add_legend(renderer.scene);
        recording.add_camera({frame, renderer.time(), renderer.camera()});
        if (recording.has_picture(frame))
            progress.skip();
        else
            recording.add_picture(frame, draw_picture(renderer, shoot, request));
    }
    starting.reset();
    recording.finish();
    progress.finish();
}

} // namespace dio
