// The layers that can be written: the host's, and the textures that plugins' passes write.
#pragma once

#include "core/frame/renderer.hpp"
#include "picture.hpp"

namespace dio {

enum class Layer { color, depth, normal, id, flow, albedo, category, own };

struct LayerRequest {
    Layer layer = Layer::color;
    std::string texture = {}; ///< Of a plugin's own, as "ID.NAME".
    Sample sample = Sample::byte;

    /// Whether it comes of drawing the picture, rather than of a Survey.
    bool is_drawn() const { return layer == Layer::color || layer == Layer::own; }
};

inline bool wants(std::span<const LayerRequest> layers, Layer layer) {
    return std::ranges::count(layers, layer, &LayerRequest::layer) > 0;
}

/// A plugin's own may be named without its entry's id. Throws an InputError that starts with
/// `place`, and lists them all.
LayerRequest choose_layer(const std::string& name, const Scene& scene, const std::string& place);

/// The textures that plugins have set, by names such as "shadows.map".
std::map<std::string, uint32_t> named_textures(const Inputs& inputs);

/// The texture as it is after a frame, stretched to the picture's size.
Picture read_own_layer(Renderer& renderer, const LayerRequest& request);

} // namespace dio
