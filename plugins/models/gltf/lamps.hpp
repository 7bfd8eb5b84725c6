// What nodes carry besides meshes: the lights of KHR_lights_punctual, and cameras.
#pragma once

#include "json.hpp"
#include "model_data.hpp"

namespace models::gltf {

/// A node's light, if it has one, as yet without its place.
std::optional<ModelLamp> read_lamp(const Json& root, size_t node);
/// The same for its camera.
std::optional<ModelCamera> read_camera(const Json& root, size_t node);

} // namespace models::gltf
