// KHR_lights_punctual.
#pragma once

#include "json.hpp"
#include "model_data.hpp"

namespace models::gltf {

/// A node's light, if it has one, as yet without its place.
std::optional<ModelLamp> read_lamp(const Json& root, size_t node);

} // namespace models::gltf
