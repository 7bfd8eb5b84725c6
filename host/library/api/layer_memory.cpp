#include "layer_memory.hpp"

#include <fmt/format.h>

#include <cstring>

namespace dio {
namespace {

int channels_of(Layer layer, const CaptureRequest& request) {
    switch (layer) {
    case Layer::color: return request.background && request.background->is_transparent ? 4 : 3;
    case Layer::depth:
    case Layer::category: return 1;
    case Layer::id: return 2;
    default: return 3;
    }
}

} // namespace

CaptureRequest request_for(const dio_shot& shot, const Renderer& renderer) {
    constexpr int most_samples = 4096;
    if (shot.samples < 0 || shot.samples > most_samples)
        throw InputError("a shot has up to 4096 samples");
    if ((shot.flags & ~uint32_t{DIO_SHOT_STILL | DIO_SHOT_COPY_IDS | DIO_SHOT_OBJECTS}) != 0)
        throw InputError("a shot has an unknown flag");
    if (shot.layers == nullptr && shot.layer_count > 0)
        throw InputError("a shot's layers are null");
    CaptureRequest request{.samples = shot.samples,
                           .by_copy = (shot.flags & DIO_SHOT_COPY_IDS) != 0,
                           .lists_sightings = (shot.flags & DIO_SHOT_OBJECTS) != 0};
    if (shot.background != nullptr)
        request.background = Background::parse(shot.background, shot.background);

    for (const dio_layer& layer : std::span(shot.layers, shot.layer_count)) {
        const std::string name = layer.name != nullptr ? layer.name : "";
        LayerRequest& wanted = request.layers.emplace_back(
            choose_layer(name == "linear" ? "color" : name, renderer.scene, "a layer"));
        wanted.sample = name == "color" || name == "class" ? Sample::byte
                        : name == "id"                     ? Sample::word
                                                           : Sample::real;
        const size_t bytes = size_t{wanted.sample == Sample::byte ? 1U : 4U} *
                             channels_of(wanted.layer, request) * renderer.size.x * renderer.size.y;
        if (layer.pixels == nullptr || layer.bytes != bytes)
            throw InputError(fmt::format("the layer {} needs {} bytes, and was given {}", name,
                                         bytes, layer.pixels != nullptr ? layer.bytes : 0));
    }
    return request;
}

void deliver(const Picture& picture, const dio_layer& layer) {
    const void* samples = !picture.bytes.empty() ? static_cast<const void*>(picture.bytes.data())
                          : !picture.floats.empty()
                              ? static_cast<const void*>(picture.floats.data())
                              : picture.words.data();
    const size_t row = layer.bytes / picture.size.y;
    for (size_t at = 0; at < layer.bytes; at += row)
        std::memcpy(static_cast<char*>(layer.pixels) + at,
                    static_cast<const char*>(samples) + (layer.bytes - row - at), row);
}

} // namespace dio
