#include "capture.hpp"

namespace dio {
namespace {

/// Temporal anti-aliasing knows no opacity and no panorama, so samples take its place for those.
int samples_for(const Renderer& renderer, const CaptureRequest& request) {
    if (!wants(request.layers, Layer::color)) return 1;
    if (request.samples > 0) return request.samples;
    const Camera camera = renderer.pose.value_or(Camera(renderer.scene["camera"]));
    return request.background ? 8 : camera.kind == DIO_PANORAMA ? 4 : 1;
}

Picture draw_own(Renderer& renderer, Shoot& shoot, const LayerRequest& request) {
    // Plugins are told of it, for as long as it is being drawn.
    const std::shared_ptr<void> restore(
        nullptr, [&](void* /*nothing*/) { renderer.runtime().frame.layer = ""; });
    renderer.runtime().frame.layer = request.texture.c_str();
    shoot.draw(Renderer::Tone::display, shoot.samples() - 1);
    renderer.raise_failures();
    return read_own_layer(renderer, request);
}

} // namespace

ShootPlan prepare_for(Renderer& renderer, const CaptureRequest& request) {
    const bool has_color = wants(request.layers, Layer::color);
    const auto own = std::ranges::find(request.layers, Layer::own, &LayerRequest::layer);
    // A plugin's layer by itself is drawn at the picture's size, with no jitter.
    const bool is_bare = !has_color && own != request.layers.end();
    renderer.runtime().frame.hides_sky = request.background ? 1 : 0;
    renderer.may_supersample = !is_bare && !request.background;
    renderer.scale = is_bare || request.background ? std::optional(1.0) : std::nullopt;

    ShootPlan plan{.has_color = has_color || is_bare,
                   .has_flow = wants(request.layers, Layer::flow)};
    const int samples = samples_for(renderer, request);
    plan.reconstructs = samples == 1 && !is_bare && !request.background;
    plan.offsets.resize(samples);
    for (int index = 0; index < samples; ++index)
        plan.offsets[index] = sample_offset(index, samples);
    return plan;
}

Capture capture(Renderer& renderer, Shoot& shoot, const CaptureRequest& request, Survey& survey) {
    const std::vector<LayerRequest>& layers = request.layers;
    Capture taken{std::vector<Picture>(layers.size())};
    const int samples = static_cast<int>(shoot.samples());
    const double share = 1.0 / static_cast<double>(std::max<size_t>(layers.size(), 1));
    for (const Layer kind : {Layer::color, Layer::own}) {
        for (size_t index = 0; index < layers.size(); ++index) {
            if (layers[index].layer != kind) continue;
            taken.pictures[index] =
                kind == Layer::color
                    ? draw_color(renderer, shoot, layers[index].sample, samples, request.background,
                                 [&] { request.on_progress(share / samples); })
                    : draw_own(renderer, shoot, layers[index]);
            if (kind == Layer::own) request.on_progress(share);
        }
    }
    if (!request.lists_sightings && std::ranges::all_of(layers, &LayerRequest::is_drawn))
        return taken;

    survey.take(renderer, layers);
    const Classes classes(renderer.scene);
    for (size_t index = 0; index < layers.size(); ++index) {
        if (layers[index].is_drawn()) continue;
        taken.pictures[index] = data_layer(survey, layers[index], classes, request.by_copy);
        request.on_progress(share);
    }
    if (request.lists_sightings) taken.sightings = list_sightings(survey, classes, request.by_copy);
    return taken;
}

} // namespace dio
