// Translates an MTL material from the habits of many exporters into physical terms.
#pragma once

#include "material.hpp"
#include "statements.hpp"

#include <tiny_obj_loader.h>

#include <map>

namespace models {

/// Where a material last has each keyword. tinyobjloader does not tell a default from a value.
using KeywordPlaces = std::map<std::string_view, std::string>;

/// Blender puts roughness and metalness under keywords of other meanings. Since 3.2 its first line
/// has its version, and `Ns` and `Ka` can be trusted to be those too.
enum class Exporter { unknown, early_blender, blender };

/// `material` has its name and maps already.
void interpret(Material& material, const tinyobj::material_t& read, const KeywordPlaces& given,
               Exporter exporter, Warnings& warnings);

} // namespace models
