// Reads a layer back from the renderer, and writes it to a file.
#pragma once

#include "frame/renderer.hpp"

namespace dio {

enum class Layer { color, depth, normal, id };

/// Draws the renderer's present moment, as a PNG or a PFM by the file's extension.
void capture(Renderer& renderer, Layer layer, const fs::path& file);

} // namespace dio
