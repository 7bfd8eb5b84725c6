#include "render_command.hpp"

#include "app/capture/progress.hpp"
#include "app/capture/recording.hpp"
#include "app/capture/start_report.hpp"
#include "app/system/console.hpp"
#include "app/system/interruption.hpp"
#include "frame_list.hpp"
#include "library/context/opengl.hpp"

namespace dio {
namespace {

/// That of -o first. Adds their layers to `request`.
std::vector<RecordingPlan::Output> choose_outputs(const RenderOptions& options, const Scene& scene,
                                                  CaptureRequest& request) {
    std::vector<std::pair<std::string, std::string>> named{{"", options.output}};
    for (const std::string& text : options.layers) {
        const size_t equals = text.find('=');
        if (equals != std::string::npos)
            named.emplace_back(text.substr(0, equals), text.substr(equals + 1));
        else if (!std::exchange(named.front().first, text).empty())
            throw InputError(
                "--layer " + text,
                "-o takes one layer; give each further one a file, as in --layer depth=depth.exr");
    }
    if (named.front().first.empty()) named.front().first = "color";

    std::vector<RecordingPlan::Output> outputs;
    for (const auto& [name, file] : named) {
        LayerRequest& layer = request.layers.emplace_back(choose_layer(name, scene, "--layer"));
        const bool has_alpha =
            layer.layer == Layer::color && request.background && request.background->is_transparent;
        const Format format = choose_format(file, layer.layer, has_alpha);
        if (layer.layer == Layer::id && request.by_copy && !holds_floats(format))
            throw InputError(file, "the ids of copies need 32 bits; use .exr or .pfm");
        layer.sample = holds_floats(format) ? Sample::real : Sample::byte;
        outputs.push_back({file, layer.layer, format, has_alpha});
    }
    return outputs;
}

} // namespace

void render_command(const SceneOptions& scene_options, const RenderOptions& options) {
    handle_interruptions();
    Console log;

    Catalog catalog = open_catalog(scene_options.plugin_path);
    Scene scene = load_scene(scene_options.request(), catalog, log);
    CaptureRequest request{.samples = options.samples,
                           .by_copy = options.copy_ids,
                           .lists_sightings = !options.boxes.empty()};
    if (!options.background.empty())
        request.background =
            Background::parse(options.background, "--background " + options.background);
    const std::vector<RecordingPlan::Output> outputs = choose_outputs(options, scene, request);
    const FrameList frames(
        options, std::ranges::any_of(outputs, is_film, &RecordingPlan::Output::format), scene);
    const auto [first, last] = frames.indices;
    Recording recording({.outputs = outputs,
                         .camera_file = options.camera,
                         .boxes_file = options.boxes,
                         .poses_file = options.poses,
                         .size = frames.size,
                         .fps = options.fps,
                         .first_frame = frames.number_of(first),
                         .last_frame = frames.number_of(last),
                         .is_sequence = frames.is_sequence,
                         .resume = options.resume},
                        log);

    Headless opengl(driver_options(scene_options.debug_gl), options.gpu);
    Renderer renderer(std::move(scene), frames.size, opengl.driver, catalog, log,
                      scene_options.renderer_options());
    renderer.pose = frames.first_pose();
    Progress progress(last - first + 1, options.reports_all);
    std::optional<StartReport> starting(renderer);
    request.on_progress = [&](double share) {
        starting.reset();
        progress.advance(share);
    };

    ShootPlan plan = prepare_for(renderer, request);
    frames.direct(plan, renderer);
    plan.is_wanted = [&](int64_t index) {
        return index >= frames.indices.first && index <= frames.indices.last &&
               !recording.has_frame(frames.number_of(index));
    };
    Shoot shoot(renderer, plan);
    shoot.on_warming = [&] {
        if (starting) starting->note_warming();
    };

    Survey survey;
    for (int64_t index = first; index <= last; ++index) {
        const int64_t number = frames.number_of(index);
        shoot.go_to(index);
        if (index == first) recording.add_legends(renderer.scene);
        recording.add_camera({number, renderer.time(), renderer.camera()});
        if (recording.has_frame(number))
            progress.skip();
        else
            recording.add_frame(number, capture(renderer, shoot, request, survey), renderer.scene);
    }
    starting.reset();
    recording.finish(renderer.scene);
    progress.finish();
}

} // namespace dio
