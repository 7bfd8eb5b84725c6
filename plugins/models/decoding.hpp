// Decodes the images of materials, each once and for no longer than it is needed.
#pragma once

#include "material.hpp"

#include <diorama/host.hpp>

#include <functional>
#include <map>
#include <span>

namespace models {

/// By Map::file.
using Images = std::map<std::string, dio::Image>;

/// Hands over each material with its images. Those that cannot be decoded are dropped with a
/// warning.
void with_decoded_maps(dio::Host host, std::span<Material> materials,
                       const std::function<void(Material&, const Images&)>& use);

} // namespace models
