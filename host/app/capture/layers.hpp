// The layers that can be written: the host's, and the textures that plugins' passes write.
#pragma once

#include "picture.hpp"

namespace dio {

struct LayerChoice {
    Layer layer;
    std::string texture = {}; ///< Of a plugin's own, as "ID.NAME".
};

/// A plugin's own may be named without its entry's id. Throws an InputError that lists them all.
LayerChoice choose_layer(const std::string& name, const Scene& scene);

/// Tells plugins which texture is wanted, and has it drawn at the picture's size with no jitter.
/// The request must outlive the renderer's drawing.
void show_only(Renderer& renderer, const PictureRequest& request);

/// The texture as it is after a frame, stretched to the picture's size.
Picture read_own_layer(Renderer& renderer, const PictureRequest& request);

} // namespace dio
